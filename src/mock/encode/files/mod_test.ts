import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { crc32, gunzipSync, inflateSync } from "node:zlib";
import { parseXml } from "@rgrove/parse-xml";
import { sampleFile } from "./mod.ts";

const sample = (type: string) => Buffer.from(sampleFile(type));

Deno.test("each file starts with the signature of its format", () => {
  for (
    const [type, signature] of [
      ["image/jpeg", "\xff\xd8\xff"],
      ["image/gif", "GIF89a"],
      ["image/bmp", "BM"],
      ["image/tiff", "II*\0"],
      ["image/x-icon", "\0\0\x01\0"],
      ["audio/mpeg", "\xff\xfb"],
      ["video/mp4", "\0\0\0\x18ftyp"],
    ]
  ) assert.equal(sample(type).toString("latin1", 0, signature.length), signature);
  assert.equal(parseXml(sample("image/svg+xml").toString()).root?.name, "svg");
  assert.equal(sampleFile("application/unheard-of"), undefined);
});

Deno.test("a PNG's chunks pass their checksums and its pixels inflate", () => {
  const png = sample("image/png");
  const chunks = new Map();
  for (let start = 8, end; start < png.length; start = end + 4) {
    end = start + 8 + png.readUInt32BE(start);
    assert.equal(png.readUInt32BE(end), crc32(png.subarray(start + 4, end)));
    chunks.set(png.toString("latin1", start + 4, start + 8), png.subarray(start + 8, end));
  }
  assert.deepEqual([...chunks.keys()], ["IHDR", "IDAT", "IEND"]);
  assert.deepEqual([...inflateSync(chunks.get("IDAT"))], [0, 0x80]);
});

Deno.test("RIFF files state their own length", () => {
  for (const [type, form] of [["audio/x-wav", "WAVE"], ["image/webp", "WEBP"]]) {
    const file = sample(type);
    assert.deepEqual([file.readUInt32LE(4), file.toString("latin1", 8, 12)], [file.length - 8, form]);
  }
});

Deno.test("gzip files inflate", () => {
  assert.equal(gunzipSync(sample("application/gzip")).toString(), "Sample file\n");
  assert.equal(gunzipSync(sample("application/tar+gzip")).toString("latin1", 257, 262), "ustar");
});

Deno.test("a ZIP's directory leads to entries that pass their checksums", () => {
  const zip = sample("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");
  assert.equal(zip.readUInt16LE(zip.length - 12), 5);
  for (let record = zip.readUInt32LE(zip.length - 6); record < zip.length - 22;) {
    const nameLength = zip.readUInt16LE(record + 28);
    const start = zip.readUInt32LE(record + 42) + 30 + nameLength;
    const data = zip.subarray(start, start + zip.readUInt32LE(record + 24));
    assert.equal(crc32(data), zip.readUInt32LE(record + 16));
    assert.ok(parseXml(data.toString()).root);
    record += 46 + nameLength;
  }
});

Deno.test("a PDF's cross-reference table points at its objects", () => {
  const pdf = sample("application/pdf").toString();
  const offsets = [...pdf.matchAll(/^(\d{10}) 00000 n/gm)].map(([, offset]) => Number(offset));
  assert.deepEqual(offsets.map((offset) => pdf.slice(offset, offset + 7)), [1, 2, 3, 4, 5].map((id) => `${id} 0 obj`));
  assert.ok(pdf.startsWith("xref", Number(/startxref\n(\d+)/.exec(pdf)?.[1])));
});
