import { bigEndian, type Bytes, bytes, littleEndian, type Part, repeated, riff } from "./bytes.ts";
import { jpeg } from "./images.ts";

/** A tenth of a second of silence: mono, 16 bits, 8 kHz. */
export function wav(): Bytes {
  const [rate, sampleBytes] = [8000, 2];
  return riff("WAVE", {
    "fmt ": bytes(littleEndian(2, 1, 1), littleEndian(4, rate, rate * sampleBytes), littleEndian(2, sampleBytes, 16)),
    data: repeated(0, rate * sampleBytes / 10),
  });
}

/** Ten silent frames of MPEG-1 Layer III: mono, 32 kbit/s, 48 kHz, and so 96 bytes each. */
export function mp3(): Bytes {
  const frame = bytes(0xff, 0xfb, 0x14, 0xc0, repeated(0, 92));
  return bytes(...Array.from({ length: 10 }, () => frame));
}

/** One JPEG frame, shown for a second. */
export function mp4(): Bytes {
  const box = (type: string, ...parts: Part[]): Bytes => {
    const data = bytes(...parts);
    return bytes(bigEndian(4, data.length + 8), type, data);
  };
  const words = (...values: number[]): number[] => bigEndian(4, ...values);
  const one = 0x10000;
  const identity = words(one, 0, 0, 0, one, 0, 0, 0, 0x40000000);
  const oneSecond = words(0, 0, 0, 1000, 1000);
  const frame = jpeg();
  const fileType = box("ftyp", "isom", words(0), "isommp41");
  const picture = bytes(bigEndian(2, 1, 1), words(72 * one, 72 * one, 0), 0, 1, repeated(0, 32), 0, 24, 0xff, 0xff);
  const samples = box(
    "stbl",
    box("stsd", words(0, 1), box("jpeg", words(0, 1), repeated(0, 16), picture)),
    box("stts", words(0, 1, 1, 1000)),
    box("stsc", words(0, 1, 1, 1, 1)),
    box("stsz", words(0, frame.length, 1)),
    box("stco", words(0, 1, fileType.length + 8)),
  );
  const media = box(
    "mdia",
    box("mdhd", oneSecond, bigEndian(2, 0x55c4, 0)),
    box("hdlr", words(0, 0), "vide", repeated(0, 13)),
    box("minf", box("vmhd", words(1, 0, 0)), box("dinf", box("dref", words(0, 1), box("url ", words(1)))), samples),
  );
  const track = box("trak", box("tkhd", words(3, 0, 0, 1, 0, 1000), repeated(0, 16), identity, words(one, one)), media);
  const header = box("mvhd", oneSecond, words(one, 0x1000000, 0, 0), identity, repeated(0, 24), words(2));
  return bytes(fileType, box("mdat", frame), box("moov", header, track));
}
