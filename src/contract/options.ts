export const ARRAY_FORMATS = ["auto", "repeat", "comma", "space", "pipe", "brackets"] as const;
export const OBJECT_FORMATS = ["auto", "flat", "flat-comma", "brackets", "dots"] as const;

export type ArrayFormat = typeof ARRAY_FORMATS[number];
export type ObjectFormat = typeof OBJECT_FORMATS[number];

/** How a client writes arrays and objects. `auto` follows the spec; anything else overrides it. */
export interface Formats {
  readonly array: ArrayFormat;
  readonly object: ObjectFormat;
}

/** What may differ from one request's check to the next. */
export interface CheckOptions {
  readonly query: Formats;
  readonly form: Formats;
  /** Whether a value that matches two `oneOf` variants is the SDK's fault rather than ambiguous. */
  readonly strictOneOf: boolean;
  /** Query names that steer the mock and are no part of the API. */
  readonly controlParameters: ReadonlySet<string>;
}

export const DEFAULT_CHECK_OPTIONS: CheckOptions = {
  query: { array: "auto", object: "auto" },
  form: { array: "auto", object: "auto" },
  strictOneOf: false,
  controlParameters: new Set(),
};
