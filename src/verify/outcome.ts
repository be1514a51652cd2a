export const OUTCOMES = [
  "conforms",
  "breaks-contract",
  "needs-credentials",
  "forbidden",
  "rejected-input",
  "missing",
  "server-error",
  "unreachable",
  "skipped",
] as const;

/** How an operation is classed. The first two count as checked. */
export type Outcome = typeof OUTCOMES[number];

/** What became of one operation. */
export interface OperationResultOf<Finding> {
  /** Method and path, as in `GET /pets/{id}`. */
  readonly operation: string;
  /** Its `operationId`. */
  readonly operationId: string | undefined;
  /** Its class. */
  readonly outcome: Outcome;
  /** Why it was skipped or could not be reached. */
  readonly reason?: string;
  /** The method, path and query that were sent. */
  readonly request?: string;
  /** The status of the answer. */
  readonly status?: number;
  /** What was found in its answers. */
  readonly diagnostics: readonly Finding[];
}

/** What a run found. No part of it holds a credential. */
export interface VerifyResultOf<Finding> {
  /** Whether something was checked and no finding is an error. */
  readonly passed: boolean;
  /** Those that the filters chose, in the spec's order. */
  readonly operations: readonly OperationResultOf<Finding>[];
  /** How many of them are in each class. */
  readonly counts: Readonly<Record<Outcome, number>>;
  /** How many operations were checked, how many the filters chose, and how many the spec has. */
  readonly coverage: { readonly checked: number; readonly selected: number; readonly total: number };
  /** Every finding. One that several operations share is given once. */
  readonly diagnostics: readonly Finding[];
  /** The paths of what the run created and could not delete. */
  readonly leftBehind: readonly string[];
}
