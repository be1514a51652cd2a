import type { Json, JsonNode } from "@steadfast/json-schema";
import type { Span } from "@steadfast/openapi";

export type Severity = "error" | "warning" | "info";

/** Who is to blame. `server-issue` is whatever answered: a backend, a handler or the API under `verify`. */
export type Category = "spec-issue" | "sdk-issue" | "server-issue" | "content-note" | "ambiguous" | "setup-issue";

/** A place in a spec. A node is mapped to its line and column only when the diagnostic is shown. */
export interface Label {
  readonly at: JsonNode | Span;
  /** Which half of `key: value` to underline. By default a scalar's value and a collection's key. */
  readonly part?: "key" | "value";
  readonly label?: string;
  /** Takes out of the source text what an excerpt must not show. */
  readonly conceal?: (source: string) => string;
}

/** How sure the blame is, from 0 to 1, and the reasons for it. */
export interface Attribution {
  readonly confidence: number;
  readonly reasoning: readonly string[];
}

/** One finding about a spec, a request or a response. Its text is raw: each renderer escapes it for its medium. */
export interface Diagnostic {
  readonly code: string;
  /** The name that goes with the code; for a lint finding, its rule. */
  readonly name: string;
  readonly severity: Severity;
  readonly category: Category;
  /** States the fault and makes sense alone: lower case first, no full stop, the user's names in backticks. */
  readonly message: string;
  /** The part of the request or response, as in `query.limit` or `body.tags.1`. */
  readonly path?: string;
  readonly expected?: Json;
  readonly actual?: Json;
  readonly primary?: Label;
  readonly related?: readonly Label[];
  /** An edit to make. */
  readonly help?: string;
  /** Background. */
  readonly notes?: readonly string[];
  readonly attribution?: Attribution;
}

/** What `explain` and the reference pages say about a code. */
export interface CodeEntry {
  readonly code: string;
  readonly name: string;
  readonly severity: Severity;
  readonly category: Category;
  readonly docs: {
    /** What the code means, in a sentence. */
    readonly what: string;
    /** Why it matters, and why the blame falls where it does. */
    readonly why: string;
    readonly bad: string;
    readonly good: string;
    readonly fix: string;
  };
}
