const isWindowsPath = (path: string): boolean => /^(?:[a-z]:[\\/]|\\\\)/i.test(path);

/** Whether a location that the user gave is a URL and not a path. */
export function isUrl(location: string): boolean {
  return /^(?:[a-z][a-z\d+.-]+:\/\/|file:)/i.test(location);
}

/** The URL of a path, which may be relative to the working directory. */
export function urlOfPath(path: string, workingDirectory: string): URL {
  const onWindows = isWindowsPath(workingDirectory);
  const encode = (text: string): string =>
    (onWindows ? text.replaceAll("\\", "/") : text).toWellFormed().split("/").map(encodeSegment).join("/");
  if (onWindows && isWindowsPath(path)) return new URL(encode(path), "file:///");
  const base = new URL(`${encode(workingDirectory).replace(/\/$/, "")}/`, "file:///");
  return new URL(path.startsWith("/") ? encode(path.replace(/^\/+/, "/")) : `./${encode(path)}`, base);
}

/** Only what a URL would read as syntax, so that a path and a reference to the same file give the same URL. */
function encodeSegment(segment: string): string {
  return segment.replace(/[%#?\\\s]/g, encodeURIComponent);
}

/** What to call a file: its path from the working directory if it is near, else its whole path or URL. */
export function displayName(url: URL, workingDirectory: string): string {
  if (url.protocol !== "file:" || url.host !== "") return url.href;
  const from = urlOfPath(".", workingDirectory).pathname.split("/").slice(1, -1);
  const to = url.pathname.split("/").slice(1);
  let shared = 0;
  while (shared < from.length && shared < to.length - 1 && from[shared] === to[shared]) shared++;
  const path = shared === 0 && from.length > 0
    ? url.pathname.replace(/^\/(?=[a-z]:)/i, "")
    : "../".repeat(from.length - shared) + to.slice(shared).join("/");
  return path.replace(/(?:%[\da-f]{2})+/gi, decodeEscapes);
}

function decodeEscapes(escapes: string): string {
  return new TextDecoder().decode(Uint8Array.from(escapes.split("%").slice(1), (hex) => parseInt(hex, 16)));
}
