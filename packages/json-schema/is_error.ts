/**
 * Whether a value is an error, and has this name if one is given. `instanceof` misses the errors of another realm, and
 * under Jest every error from Node's own modules is one.
 */
export function isError(value: unknown, name?: string): value is Error {
  const isAnyError = value instanceof Error || Object.prototype.toString.call(value) === "[object Error]";
  return isAnyError && (name === undefined || Object(value).name === name);
}
