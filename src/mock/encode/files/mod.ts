import { gzip, tar, zip } from "./archives.ts";
import type { Bytes } from "./bytes.ts";
import { csv, docx, html, pdf, xlsx } from "./documents.ts";
import { bmp, gif, ico, jpeg, png, svg, tiff, webp } from "./images.ts";
import { mp3, mp4, wav } from "./recordings.ts";

/** By media type, less the `x-` that older names start their subtype with. */
const BUILDERS: ReadonlyMap<string, () => Bytes> = new Map<string, () => Bytes>([
  ["image/png", png],
  ["image/jpeg", jpeg],
  ["image/jpg", jpeg],
  ["image/gif", gif],
  ["image/webp", webp],
  ["image/bmp", bmp],
  ["image/tiff", tiff],
  ["image/icon", ico],
  ["image/vnd.microsoft.icon", ico],
  ["image/svg+xml", svg],
  ["audio/wav", wav],
  ["audio/wave", wav],
  ["audio/vnd.wave", wav],
  ["audio/mpeg", mp3],
  ["audio/mp3", mp3],
  ["video/mp4", mp4],
  ["text/csv", csv],
  ["text/html", html],
  ["application/pdf", pdf],
  ["application/zip", zip],
  ["application/zip-compressed", zip],
  ["application/gzip", gzip],
  ["application/tar", tar],
  ["application/tar+gzip", () => gzip(tar())],
  ["application/vnd.openxmlformats-officedocument.wordprocessingml.document", docx],
  ["application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", xlsx],
]);

/** A small valid file of a media type, if it is a common one. */
export function sampleFile(essence: string): Bytes | undefined {
  return BUILDERS.get(essence.replace("/x-", "/"))?.();
}
