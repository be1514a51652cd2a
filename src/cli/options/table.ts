import { BACKEND_OPTIONS, type BackendValues } from "./backend.ts";
import { CONVERT_OPTIONS, type ConvertValues, SHARED_CONVERT_OPTIONS } from "./convert.ts";
import { GENERAL_OPTIONS, type GeneralValues } from "./general.ts";
import { LINT_OPTIONS, type LintValues } from "./lint.ts";
import { LOADING_OPTIONS, type LoadingValues } from "./loading.ts";
import type { Option, OptionTable, Source } from "./option.ts";
import { OUTCOME_OPTIONS, type OutcomeValues } from "./outcome.ts";
import { REPORT_OPTIONS, type ReportValues } from "./report.ts";
import { REQUEST_OPTIONS, type RequestValues } from "./requests.ts";
import { RESPONSE_OPTIONS, type ResponseValues } from "./responses.ts";
import { SERVER_OPTIONS, type ServerValues } from "./server.ts";
import { STATE_OPTIONS, type StateValues } from "./state.ts";
import { VERIFY_OPTIONS, type VerifyValues } from "./verify.ts";

/** The type of every setting, by name. */
export type Values =
  & ServerValues
  & RequestValues
  & ResponseValues
  & StateValues
  & BackendValues
  & ConvertValues
  & LintValues
  & VerifyValues
  & ReportValues
  & OutcomeValues
  & LoadingValues
  & GeneralValues;

/** The one table behind flags, variables, the settings file, help and the reference page. */
export const OPTIONS: OptionTable<Values> = {
  ...SERVER_OPTIONS,
  ...REQUEST_OPTIONS,
  ...RESPONSE_OPTIONS,
  ...STATE_OPTIONS,
  ...BACKEND_OPTIONS,
  ...CONVERT_OPTIONS,
  ...LINT_OPTIONS,
  ...VERIFY_OPTIONS,
  ...REPORT_OPTIONS,
  ...OUTCOME_OPTIONS,
  ...LOADING_OPTIONS,
  ...GENERAL_OPTIONS,
};

/** Options that are listed together and that a command takes together. */
export interface Area {
  readonly title: string;
  readonly options: Readonly<Record<string, Option<unknown>>>;
}

export type AreaName =
  | "server"
  | "requests"
  | "responses"
  | "state"
  | "backend"
  | "convert"
  | "lint"
  | "verify"
  | "report"
  | "outcome"
  | "loading"
  | "general";

export const AREAS: Readonly<Record<AreaName, Area>> = {
  server: { title: "Server", options: SERVER_OPTIONS },
  requests: { title: "Checking requests", options: REQUEST_OPTIONS },
  responses: { title: "Generating responses", options: RESPONSE_OPTIONS },
  state: { title: "State and control", options: STATE_OPTIONS },
  backend: { title: "Handlers, proxy and security", options: BACKEND_OPTIONS },
  // Before the areas whose options it shares, so that their own definitions count in a settings file.
  convert: { title: "Converting", options: { ...SHARED_CONVERT_OPTIONS, ...CONVERT_OPTIONS } },
  lint: { title: "Rules", options: LINT_OPTIONS },
  verify: { title: "Calling an API", options: VERIFY_OPTIONS },
  report: { title: "Report", options: REPORT_OPTIONS },
  outcome: { title: "Log and exit code", options: OUTCOME_OPTIONS },
  loading: { title: "Reading a spec", options: LOADING_OPTIONS },
  general: { title: "General", options: GENERAL_OPTIONS },
};

/** The options of some areas, by name. */
export function optionsIn(areas: readonly Area[]): Map<string, Option<unknown>> {
  return new Map(areas.flatMap((area) => Object.entries(area.options)));
}

/** Whether an option may be set from a source. */
export function comesFrom(option: Option<unknown>, source: Source): boolean {
  return option.sources?.includes(source) ?? true;
}

/** Those of some options that can be written on a command line. */
export function flagsAmong(options: Iterable<[string, Option<unknown>]>): [string, Option<unknown>][] {
  return [...options].filter(([, option]) => comesFrom(option, "flag"));
}

/** The environment variable of an option. */
export function variableOf(name: string): string {
  return `STEADFAST_${name.toUpperCase().replaceAll("-", "_")}`;
}
