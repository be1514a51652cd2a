/** The path of an absolute URL, and its query with the `?`. Cheaper than `URL`, and leaves both as they were sent. */
export function splitTarget(url: string): { readonly path: string; readonly query: string } {
  const hash = url.indexOf("#");
  const target = hash === -1 ? url : url.slice(0, hash);
  const question = target.indexOf("?");
  const end = question === -1 ? target.length : question;
  const slash = target.indexOf("/", target.indexOf("//") + 2);
  return { path: slash === -1 || slash > end ? "/" : target.slice(slash, end), query: target.slice(end) };
}
