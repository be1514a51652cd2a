/** Whether text is a legal header name. `Headers` throws on any other. */
export function isHeaderName(text: string): boolean {
  return /^[\w!#$%&'*+.^`|~-]+$/.test(text);
}

/** Whether a header can hold this text. `Headers` lets other controls by, and Deno's server dies of sending one. */
export function isHeaderValue(text: string): boolean {
  return /^[\t -~\x80-\xff]*$/.test(text);
}
