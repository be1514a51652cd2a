/** Stands in for a credential. */
export const HIDDEN = "(hidden)";

/** A secret of this length is recognised anywhere by its start; a shorter one only where it is quoted whole. */
const TELLING_LENGTH = 8;

/** Hides secrets in a message that may quote them as they are, escaped as in JSON, or cut short. */
export function hideQuotations(message: string, secrets: readonly string[]): string {
  let text = message;
  for (const secret of secrets) {
    const start = secret.slice(0, message.length);
    for (const form of new Set([JSON.stringify(start).slice(1, -1), start])) text = hideForm(text, form);
  }
  return text;
}

function hideForm(text: string, secret: string): string {
  if (secret === "") return text;
  const start = secret.slice(0, TELLING_LENGTH);
  let hidden = "";
  let copied = 0;
  for (let at = text.indexOf(start); at !== -1; at = text.indexOf(start, Math.max(copied, at + 1))) {
    let end = at + start.length;
    while (end < text.length && text[end] === secret[end - at]) end++;
    if (!isQuotation(text.slice(0, at), text.slice(end), secret)) continue;
    hidden += text.slice(copied, at) + HIDDEN;
    copied = end;
  }
  return hidden + text.slice(copied);
}

/** Keeps the password `password` from hiding the name of its field, and the PIN `1` from hiding every digit 1. */
function isQuotation(before: string, after: string, secret: string): boolean {
  if (/(?:"|found `?)$/.test(before)) return secret.length >= TELLING_LENGTH || !/^\w/.test(after);
  return secret.length >= TELLING_LENGTH && !(/[`.]$/.test(before) && /^[a-z_]+$/i.test(secret));
}
