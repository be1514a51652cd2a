/** Thrown where the quick reader meets something that it leaves to js-yaml: rare syntax, or an error. */
export class Declined extends Error {
  override readonly name = "Declined";
}

export const TAB = 0x09;
export const LINE_FEED = 0x0a;
export const RETURN = 0x0d;
export const SPACE = 0x20;
const HASH = 0x23;

/** The `indent` once the text has ended; less than any other. */
export const END = -1;

const DOCUMENT_MARKER = /(?:---|\.\.\.)(?![^ \t\r\n])/y;

/** A place in a YAML text whose lines end in LF or CRLF, and the ways past what carries no meaning. */
export class Cursor {
  readonly text: string;
  offset = 0;
  /** Of the line that `nextLine` last came to. */
  lineStart = 0;
  indent = 0;
  /** Whether `nextLine` last passed a comment, which ends a plain scalar. */
  passedComment = false;

  constructor(text: string) {
    this.text = text;
  }

  /** The code at an offset; the end of the text counts as a line feed. */
  codeAt(offset: number): number {
    return offset < this.text.length ? this.text.charCodeAt(offset) : LINE_FEED;
  }

  isBlankAt(offset: number): boolean {
    const code = this.codeAt(offset);
    return code === SPACE || code === LINE_FEED || code === RETURN || code === TAB;
  }

  /** Where a sticky pattern's match at `start` ends, if it matches. */
  matchEnd(pattern: RegExp, start: number): number | undefined {
    pattern.lastIndex = start;
    try {
      return pattern.test(this.text) ? pattern.lastIndex : undefined;
    } catch (error) {
      // Millions of repetitions in one match fill the engine's stack.
      throw error instanceof RangeError ? new Declined() : error;
    }
  }

  /** The offset after the spaces at `offset`. */
  afterSpaces(offset: number): number {
    const { text } = this;
    while (offset < text.length && text.charCodeAt(offset) === SPACE) offset++;
    return offset;
  }

  /** The offset of the next line feed, or of the end of the text. */
  lineEnd(offset: number): number {
    const end = this.text.indexOf("\n", offset);
    return end === -1 ? this.text.length : end;
  }

  /** Passes blanks, and tells whether only a comment or nothing is left of the line. */
  atLineEnd(): boolean {
    let code = this.codeAt(this.offset);
    while (code === SPACE || code === TAB) code = this.codeAt(++this.offset);
    return code === LINE_FEED || code === RETURN ||
      (code === HASH && (this.offset === 0 || this.isBlankAt(this.offset - 1)));
  }

  /** Goes to the content of the next line that has any. This line must have no more. */
  nextLine(): void {
    if (!this.atLineEnd()) throw new Declined();
    const code = this.codeAt(this.offset);
    this.seekContent(code === LINE_FEED ? this.offset + 1 : this.lineEnd(this.offset) + 1);
    this.passedComment ||= code === HASH;
  }

  /** Goes to the first content from the start of a line on. */
  seekContent(lineStart: number): void {
    this.passedComment = false;
    for (; lineStart < this.text.length; lineStart = this.lineEnd(this.offset) + 1) {
      const content = this.offset = this.afterSpaces(lineStart);
      if (this.atLineEnd()) {
        this.passedComment ||= this.codeAt(this.offset) === HASH;
        continue;
      }
      const isTabbed = this.offset !== content;
      if (isTabbed || (content === lineStart && this.matchEnd(DOCUMENT_MARKER, content) !== undefined)) {
        throw new Declined();
      }
      this.lineStart = lineStart;
      this.indent = content - lineStart;
      return;
    }
    this.offset = this.text.length;
    this.indent = END;
  }

  /** Passes blanks, comments and line breaks between brackets, and gives the next character. */
  nextInFlow(): string {
    while (this.atLineEnd()) {
      if (this.offset >= this.text.length) throw new Declined();
      this.offset = this.afterSpaces(this.lineEnd(this.offset) + 1);
    }
    return this.text.charAt(this.offset);
  }
}
