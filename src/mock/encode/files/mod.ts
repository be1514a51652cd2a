import { gzip, tar, zip } from "./archives.ts";
import type { Bytes } from "./bytes.ts";
import { csv, docx, html, pdf, xlsx } from "./documents.ts";
import { bmp, gif, ico, jpeg, png, svg, tiff, webp } from "./images.ts";
import { mp3, mp4, wav } from "./recordings.ts";

type Sample = readonly [extension: string, build: () => Bytes];

/** By media type, less the `x-` that older names start their subtype with. */
const SAMPLES: ReadonlyMap<string, Sample> = new Map<string, Sample>([
  ["image/png", ["png", png]],
  ["image/jpeg", ["jpg", jpeg]],
  ["image/jpg", ["jpg", jpeg]],
  ["image/gif", ["gif", gif]],
  ["image/webp", ["webp", webp]],
  ["image/bmp", ["bmp", bmp]],
  ["image/tiff", ["tiff", tiff]],
  ["image/icon", ["ico", ico]],
  ["image/vnd.microsoft.icon", ["ico", ico]],
  ["image/svg+xml", ["svg", svg]],
  ["audio/wav", ["wav", wav]],
  ["audio/wave", ["wav", wav]],
  ["audio/vnd.wave", ["wav", wav]],
  ["audio/mpeg", ["mp3", mp3]],
  ["audio/mp3", ["mp3", mp3]],
  ["video/mp4", ["mp4", mp4]],
  ["text/csv", ["csv", csv]],
  ["text/html", ["html", html]],
  ["application/pdf", ["pdf", pdf]],
  ["application/zip", ["zip", zip]],
  ["application/zip-compressed", ["zip", zip]],
  ["application/gzip", ["gz", gzip]],
  ["application/tar", ["tar", tar]],
  ["application/tar+gzip", ["tar.gz", () => gzip(tar())]],
  ["application/vnd.openxmlformats-officedocument.wordprocessingml.document", ["docx", docx]],
  ["application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", ["xlsx", xlsx]],
]);

/** A small valid file of a media type, if it is a common one. */
export function sampleFile(essence: string): Bytes | undefined {
  return sampleOf(essence)?.[1]();
}

/** How the name of that file ends, without the dot. */
export function sampleExtension(essence: string): string | undefined {
  return sampleOf(essence)?.[0];
}

function sampleOf(essence: string): Sample | undefined {
  return SAMPLES.get(essence.replace("/x-", "/"));
}
