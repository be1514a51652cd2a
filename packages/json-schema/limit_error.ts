/** Thrown when input would cost more than a stated bound allows. */
export class LimitError extends RangeError {
  /** The name of this class. */
  override readonly name = "LimitError";
  /** The name of the option that sets the bound, such as `nesting`. */
  readonly limit: string;
  /** The bound that was passed. */
  readonly maximum: number;
  /** Where in the text it was passed, when the input is text. */
  readonly offset: number | undefined;

  /** An error for the bound named `limit`, which stands at `maximum`. */
  constructor(limit: string, maximum: number, offset?: number) {
    super(`the \`${limit}\` limit of ${maximum} is exceeded`);
    this.limit = limit;
    this.maximum = maximum;
    this.offset = offset;
  }
}
