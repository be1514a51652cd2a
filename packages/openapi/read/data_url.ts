/** The content of a `data:` URL in Base64. Nothing for any other text. */
export function bytesOfDataUrl(url: string): Uint8Array<ArrayBuffer> | undefined {
  const [, base64] = /^data:[^,]*;base64,([a-z\d+/]*)={0,2}$/i.exec(url) ?? [];
  if (base64 === undefined || base64.length % 4 === 1) return undefined;
  return Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
}
