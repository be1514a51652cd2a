// Internationalised labels of a host name in their ASCII form, `xn--…` (RFC 5890 to 5892).

const BASE = 36;
const DIGITS = "abcdefghijklmnopqrstuvwxyz0123456789";

/** RFC 5891, section 4.2.3, and the exceptions and contextual rules of RFC 5892 that the URL parser does not apply. */
const FORBIDDEN: readonly string[] = [
  String.raw`^\p{M}|^-|-$|^..--`,
  String.raw`[\u0640\u07fa\u3031-\u3035\u303b]|\u302e|\u302f`,
  String.raw`[^\p{L}\p{Mn}\p{Mc}\p{Nd}\u00b7\u0375\u05f3\u05f4\u06fd\u06fe\u0f0b\u3007\u30fb\u200c\u200d-]`,
  String.raw`(?<!l)\u00b7|\u00b7(?!l)`,
  String.raw`\u0375(?!\p{Script=Greek})`,
  String.raw`(?<!\p{Script=Hebrew})[\u05f3\u05f4]`,
  String.raw`^(?!.*[\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Han}]).*\u30fb`,
  String.raw`^(?=.*[\u0660-\u0669]).*[\u06f0-\u06f9]`,
];

/** Built on first use: Unicode property classes are slow to load. */
let forbidden: RegExp | undefined;

/** Whether every `xn--` label of a well-formed host name stands for a label that IDNA allows. */
export function hasSoundALabels(hostname: string): boolean {
  return hostname.toLowerCase().split(".").filter((label) => label.startsWith("xn--")).every((label) => {
    // The URL parser checks the encoding, normalisation, joiners and text direction.
    if (!URL.canParse(`http://${label}/`)) return false;
    forbidden ??= new RegExp(FORBIDDEN.join("|"), "u");
    const decoded = decodePunycode(label.slice("xn--".length));
    return decoded !== undefined && !forbidden.test(decoded);
  });
}

/** RFC 3492, section 6.2. */
function decodePunycode(encoded: string): string | undefined {
  const split = encoded.lastIndexOf("-");
  const output = [...encoded.slice(0, Math.max(split, 0))];
  let code = 0x80;
  let bias = 72;
  let index = 0;
  for (let offset = split + 1; offset < encoded.length; index++) {
    const previous = index;
    for (let weight = 1, k = BASE;; k += BASE) {
      const digit = DIGITS.indexOf(encoded[offset++] ?? "-");
      if (digit === -1) return undefined;
      index += digit * weight;
      const threshold = Math.min(Math.max(k - bias, 1), 26);
      if (digit < threshold) break;
      weight *= BASE - threshold;
    }
    const length = output.length + 1;
    bias = adaptBias(index - previous, length, previous === 0);
    code += Math.floor(index / length);
    index %= length;
    if (code > 0x10ffff) return undefined;
    output.splice(index, 0, String.fromCodePoint(code));
  }
  return output.join("");
}

/** RFC 3492, section 6.1, with the constants of section 5. */
function adaptBias(step: number, length: number, isFirst: boolean): number {
  let delta = Math.floor(step / (isFirst ? 700 : 2));
  delta += Math.floor(delta / length);
  let k = 0;
  for (; delta > 455; k += BASE) delta = Math.floor(delta / 35);
  return k + Math.floor(BASE * delta / (delta + 38));
}
