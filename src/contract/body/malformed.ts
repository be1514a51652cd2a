/** Thrown for content that is not in the format that it claims. The message reads on from "the body is". */
export class MalformedContentError extends Error {
  override readonly name = "MalformedContentError";
}

/** Thrown for content that may be fine, but is in an encoding that cannot be undone here. */
export class UnsupportedEncodingError extends Error {
  override readonly name = "UnsupportedEncodingError";
}
