import { bigEndian, type Bytes, bytes, crc32, littleEndian, repeated, riff, storedBlock } from "./bytes.ts";

// Every image is one grey pixel.
const GREY = 0x80;

export function png(): Bytes {
  const chunk = (type: string, data: Uint8Array): Bytes =>
    bytes(bigEndian(4, data.length), type, data, bigEndian(4, crc32(bytes(type, data))));
  const unfilteredRow = bytes(0, GREY);
  const adler32 = bigEndian(2, GREY + 2, GREY + 1);
  return bytes(
    bytes(0x89, "PNG\r\n\x1a\n"),
    chunk("IHDR", bytes(bigEndian(4, 1, 1), 8, 0, 0, 0, 0)),
    chunk("IDAT", bytes(0x78, 0x01, storedBlock(unfilteredRow), adler32)),
    chunk("IEND", bytes()),
  );
}

/** Baseline, with Huffman tables of one code each: a block with no coefficients decodes to mid-grey. */
export function jpeg(): Bytes {
  const segment = (marker: number, data: Uint8Array): Bytes => bytes(0xff, marker, bigEndian(2, data.length + 2), data);
  const huffmanTable = (id: number): Bytes => segment(0xc4, bytes(id, 1, repeated(0, 15), 0));
  return bytes(
    [0xff, 0xd8],
    segment(0xe0, bytes("JFIF\0", 1, 1, 0, bigEndian(2, 1, 1), 0, 0)),
    segment(0xdb, bytes(0, repeated(1, 64))),
    segment(0xc0, bytes(8, bigEndian(2, 1, 1), 1, 1, 0x11, 0)),
    huffmanTable(0x00),
    huffmanTable(0x10),
    segment(0xda, bytes(1, 1, 0, 0, 63, 0)),
    0b0011_1111,
    [0xff, 0xd9],
  );
}

export function gif(): Bytes {
  const screen = bytes(littleEndian(2, 1, 1), 0x80, 0, 0);
  const twoColours = repeated(GREY, 6);
  const [clear, pixel, end] = [4, 0, 5];
  const threeBitCodes = littleEndian(2, clear | pixel << 3 | end << 6);
  return bytes("GIF89a", screen, twoColours, ",", littleEndian(2, 0, 0, 1, 1), 0, 2, 2, threeBitCodes, 0, ";");
}

/** Lossless (RFC 9649). Each channel's prefix code has one symbol, so the pixel itself takes no bits. */
export function webp(): Bytes {
  const field = (width: number, value: number): number[] => Array.from({ length: width }, (_, bit) => value >> bit & 1);
  const singleSymbol = (symbol: number): number[] => [1, 0, 1, ...field(8, symbol)];
  const sizeAndVersion = field(32, 0);
  const noTransformCacheOrMeta = field(3, 0);
  const bits = [...sizeAndVersion, ...noTransformCacheOrMeta, ...[GREY, GREY, GREY, 0xff, 0].flatMap(singleSymbol)];
  const packed = Array.from(
    { length: Math.ceil(bits.length / 8) },
    (_, index) => bits.slice(8 * index, 8 * index + 8).reduce((byte, bit, place) => byte | bit << place, 0),
  );
  return riff("WEBP", { VP8L: bytes(0x2f, packed) });
}

export function bmp(): Bytes {
  const header = bytes(littleEndian(4, 40, 1, 1), littleEndian(2, 1, 24), repeated(0, 24));
  const row = bytes(GREY, GREY, GREY, 0);
  const offset = 14 + header.length;
  return bytes("BM", littleEndian(4, offset + row.length, 0, offset), header, row);
}

export function ico(): Bytes {
  const image = png();
  return bytes(littleEndian(2, 0, 1, 1), 1, 1, 0, 0, littleEndian(2, 1, 8), littleEndian(4, image.length, 22), image);
}

export function tiff(): Bytes {
  const [width, height, bitsPerSample, photometric, stripOffset, stripBytes] = [256, 257, 258, 262, 273, 279];
  const tags = [[width, 1], [height, 1], [bitsPerSample, 8], [photometric, 1], [stripOffset, 8], [
    stripBytes,
    1,
  ]] as const;
  const entries = tags.map(([tag, value]) => bytes(littleEndian(2, tag, 3), littleEndian(4, 1, value)));
  return bytes("II*\0", littleEndian(4, 10), GREY, 0, littleEndian(2, tags.length), ...entries, littleEndian(4, 0));
}

export function svg(): Bytes {
  return bytes('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><path d="M0 0h1v1H0z" fill="gray"/></svg>\n');
}
