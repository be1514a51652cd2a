import { type Bytes, bytes, crc32, littleEndian, repeated, storedBlock } from "./bytes.ts";

const FILE_NAME = "sample.txt";
const FILE_TEXT = "Sample file\n";
const TAR_BLOCK = 512;

/** Text files by name, stored without compression. */
export function zip(files: Readonly<Record<string, string>> = { [FILE_NAME]: FILE_TEXT }): Bytes {
  const firstDayOf1980 = 0x21;
  let entries = bytes();
  let directory = bytes();
  for (const [name, text] of Object.entries(files)) {
    const data = bytes(text);
    const header = bytes(
      littleEndian(2, 10, 0, 0, 0, firstDayOf1980),
      littleEndian(4, crc32(data), data.length, data.length),
      littleEndian(2, name.length, 0),
    );
    directory = bytes(directory, "PK\x01\x02", 10, 0, header, repeated(0, 10), littleEndian(4, entries.length), name);
    entries = bytes(entries, "PK\x03\x04", header, name, data);
  }
  const count = Object.keys(files).length;
  const end = bytes(littleEndian(2, 0, 0, count, count), littleEndian(4, directory.length, entries.length), 0, 0);
  return bytes(entries, directory, "PK\x05\x06", end);
}

export function gzip(data: Uint8Array = bytes(FILE_TEXT)): Bytes {
  return bytes(0x1f, 0x8b, 8, repeated(0, 6), 0xff, storedBlock(data), littleEndian(4, crc32(data), data.length));
}

export function tar(): Bytes {
  const octal = (width: number, value: number): string => `${value.toString(8).padStart(width - 1, "0")}\0`;
  const block = (text: string): Bytes => bytes(text.padEnd(TAR_BLOCK, "\0"));
  const fields = FILE_NAME.padEnd(100, "\0") + octal(8, 0o644) + octal(8, 0) + octal(8, 0) +
    octal(12, FILE_TEXT.length) + octal(12, 0);
  const header = (checksum: string): Bytes => block(`${fields}${checksum}${"0".padEnd(101, "\0")}ustar\x0000`);
  const sum = header(" ".repeat(8)).reduce((total, byte) => total + byte, 0);
  return bytes(header(octal(8, sum)), block(FILE_TEXT), block(""), block(""));
}
