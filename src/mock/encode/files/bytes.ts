/** A byte, text, or a run of either. */
export type Part = number | string | Uint8Array | readonly Part[];

export type Bytes = Uint8Array<ArrayBuffer>;

/** The parts one after another, text as UTF-8. */
export function bytes(...parts: readonly Part[]): Bytes {
  const runs = parts.flatMap(runsOf);
  const joined = new Uint8Array(runs.reduce((length, run) => length + run.length, 0));
  let offset = 0;
  for (const run of runs) {
    joined.set(run, offset);
    offset += run.length;
  }
  return joined;
}

function runsOf(part: Part): Uint8Array[] {
  if (typeof part === "number") return [Uint8Array.of(part)];
  if (typeof part === "string") return [new TextEncoder().encode(part)];
  return part instanceof Uint8Array ? [part] : part.flatMap(runsOf);
}

/** Unsigned integers of `width` bytes each, lowest byte first. */
export function littleEndian(width: number, ...values: readonly number[]): number[] {
  return values.flatMap((value) => Array.from({ length: width }, (_, index) => (value >>> 8 * index) & 0xff));
}

/** Unsigned integers of `width` bytes each, highest byte first. */
export function bigEndian(width: number, ...values: readonly number[]): number[] {
  return values.flatMap((value) => littleEndian(width, value).reverse());
}

export function repeated(byte: number, count: number): Bytes {
  return new Uint8Array(count).fill(byte);
}

/** The checksum of PNG, ZIP and gzip. */
export function crc32(data: Uint8Array): number {
  let crc = ~0;
  for (const byte of data) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

/** A deflate stream (RFC 1951) of one uncompressed block. */
export function storedBlock(data: Uint8Array): Bytes {
  return bytes(1, littleEndian(2, data.length, ~data.length), data);
}

/** The container of WAV and WebP. Chunks are padded to an even length. */
export function riff(form: string, chunks: Readonly<Record<string, Uint8Array>>): Bytes {
  const chunk = ([name, data]: readonly [string, Uint8Array]): Bytes =>
    bytes(name, littleEndian(4, data.length), data, repeated(0, data.length % 2));
  return chunk(["RIFF", bytes(form, ...Object.entries(chunks).map(chunk))]);
}
