/** Why a file or URL could not be read, in words that follow "cannot read `NAME`: ". */
export class ReadError extends Error {
  override readonly name = "ReadError";
  readonly help: string | undefined;

  constructor(message: string, help?: string) {
    super(message);
    this.help = help;
  }
}

/** Thrown as soon as a file is known to hold more bytes than are left. */
export class TooLarge extends Error {
  override readonly name = "TooLarge";
}

/**
 * Reads a stream to its end, or stops it at the first byte too many.
 *
 * @throws {TooLarge}
 */
export async function collect(chunks: AsyncIterable<Uint8Array>, maxBytes: number): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    if ((length += chunk.length) > maxBytes) throw new TooLarge();
    parts.push(chunk);
  }
  const bytes = new Uint8Array(length);
  parts.reduce((offset, part) => (bytes.set(part, offset), offset + part.length), 0);
  return bytes;
}
