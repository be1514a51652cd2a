import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { OperationResultOf, VerifyResultOf } from "./outcome.ts";

/** Results whose findings point into the spec. The library gives the same with findings as plain data. */
export type OperationResult = OperationResultOf<Diagnostic>;
export type VerifyResult = VerifyResultOf<Diagnostic>;
