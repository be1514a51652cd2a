/** A reference split at its `#`. The fragment keeps the `#`, and is `#` alone where there is none. */
export function splitFragment(reference: string): { address: string; fragment: string } {
  const hash = reference.indexOf("#");
  if (hash === -1) return { address: reference, fragment: "#" };
  return { address: reference.slice(0, hash), fragment: reference.slice(hash) };
}

/** The absolute, normalised form of an address without a fragment, if it has one. */
export function absoluteUri(address: string, base?: string): string | undefined {
  if (URL.canParse(address, base)) return new URL(address, base).href;
  return URL.canParse(address) ? new URL(address).href : undefined;
}

/** The name of the file at a URI, without folder and extension: what a schema that fills a file goes by. */
export function fileStem(uri: string): string {
  return uri.replace(/\?.*/, "").replace(/^.*\/|\.[^./]*$/g, "");
}
