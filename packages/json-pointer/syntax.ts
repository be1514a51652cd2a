/** One step of a pointer: a member name or an array index. */
export type Token = string | number;

/** Thrown for text that is no JSON Pointer. */
export class PointerSyntaxError extends SyntaxError {
  /** The name of this class. */
  override readonly name = "PointerSyntaxError";
}

/** Writes one token as it stands in a pointer: `a/b` becomes `a~1b`. */
export function escapeToken(token: Token): string {
  return String(token).replaceAll("~", "~0").replaceAll("/", "~1");
}

function unescapeToken(token: string): string {
  // `~1` goes first, or `~01` would turn into `/`.
  return token.replaceAll("~1", "/").replaceAll("~0", "~");
}

/**
 * Splits a pointer into its tokens. The empty pointer names the whole document and has none.
 *
 * @throws {PointerSyntaxError} if it lacks the leading `/` or has a bad escape.
 */
export function parsePointer(pointer: string): string[] {
  if (pointer === "") return [];
  if (!pointer.startsWith("/")) throw new PointerSyntaxError(`pointer \`${pointer}\` must start with \`/\``);
  const tokens = pointer.slice(1).split("/");
  if (!pointer.includes("~")) return tokens;
  if (/~(?![01])/.test(pointer)) {
    throw new PointerSyntaxError(`\`~\` in pointer \`${pointer}\` must be followed by 0 or 1`);
  }
  return tokens.map(unescapeToken);
}

/** Joins tokens into a pointer. */
export function formatPointer(tokens: readonly Token[]): string {
  return tokens.map((token) => `/${escapeToken(token)}`).join("");
}

/**
 * Splits the URI fragment form, `#/a%20b`, into its tokens. Characters that should have been percent-encoded
 * are taken as they stand, because documents are written that way.
 *
 * @throws {PointerSyntaxError} if it lacks the `#`, has broken percent-encoding or holds no pointer.
 */
export function parseFragment(fragment: string): string[] {
  if (!fragment.startsWith("#")) throw new PointerSyntaxError(`fragment \`${fragment}\` must start with \`#\``);
  const pointer = fragment.slice(1);
  return parsePointer(pointer.includes("%") ? percentDecode(pointer) : pointer);
}

function percentDecode(pointer: string): string {
  try {
    return decodeURIComponent(pointer);
  } catch (cause) {
    throw new PointerSyntaxError(`fragment \`#${pointer}\` has broken percent-encoding`, { cause });
  }
}

/** Joins tokens into the URI fragment form. A lone surrogate, which UTF-8 cannot hold, becomes U+FFFD. */
export function formatFragment(tokens: readonly Token[]): string {
  return `#${encodeURI(formatPointer(tokens).toWellFormed()).replaceAll("#", "%23")}`;
}
