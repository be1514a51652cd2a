import { didYouMean } from "../../diagnostics/suggest.ts";
import type { VerifyOptions } from "../../verify/options.ts";
import type { Environment } from "../options/verify.ts";
import type { Settings } from "../settings.ts";
import { UsageError } from "../usage_error.ts";

type Destination = Pick<VerifyOptions, "baseUrl" | "auth" | "header" | "param">;

/** Where requests go and what goes with them: from the chosen environment, under what flags and variables say. */
export function destinationFrom(settings: Settings): Destination {
  const name = settings.get("env");
  const environment = name === undefined ? {} : environmentNamed(name, settings.get("environments"));
  const expand = (text: string): string => expandVariables(text, name ?? "");
  const expandAll = (map: Environment["param"] | undefined, isReplaced: (key: string) => boolean): [string, string][] =>
    [...map ?? []].filter(([key]) => !isReplaced(key)).map(([key, value]) => [key, expand(value)]);

  const [givenUrl, givenAuth, givenHeaders] = [settings.get("base-url"), settings.get("auth"), settings.get("header")];
  const ownAuth = givenAuth.length > 0 ? [] : environment.auth?.map(expand) ?? [];
  const replaced = new Set(Array.from(givenHeaders.keys(), (key) => key.toLowerCase()));
  const ownHeaders = expandAll(environment.header, (key) => replaced.has(key.toLowerCase()));
  if (givenUrl !== undefined && environment.baseUrl !== undefined && ownAuth.length + ownHeaders.length > 0) {
    refuseOtherOrigin(givenUrl, expand(environment.baseUrl), name ?? "");
  }
  const baseUrl = givenUrl ?? (environment.baseUrl && expand(environment.baseUrl));
  if (baseUrl === undefined) {
    throw new UsageError(
      "`verify` needs to be told which API to call, and never takes that from the spec",
      "give `--base-url URL`, or `--env NAME` for an environment with a `base-url` in the settings file",
    );
  }
  const strongParams = settings.get("param", "variable");
  return {
    baseUrl,
    auth: [...ownAuth, ...givenAuth],
    header: Object.fromEntries([...ownHeaders, ...givenHeaders]),
    param: Object.fromEntries([
      ...settings.get("param"),
      ...expandAll(environment.param, (key) => strongParams.has(key)),
    ]),
  };
}

function environmentNamed(name: string, known: ReadonlyMap<string, Partial<Environment>>): Partial<Environment> {
  const environment = known.get(name);
  if (environment !== undefined) return environment;
  const listed = known.size === 0
    ? "add it under `environments` in the settings file"
    : `there are ${[...known.keys()].map((key) => `\`${key}\``).join(", ")}`;
  throw new UsageError(`there is no environment \`${name}\``, didYouMean(name, known.keys()) ?? listed);
}

/** `${NAME}` is a variable that must be set, `${NAME:-text}` one with a fallback, and `$${` is a plain `${`. */
function expandVariables(text: string, environment: string): string {
  return text.replace(/\$\$\{|\$\{(\w+)(?::-([^}]*))?\}/g, (_, name?: string, fallback?: string) => {
    const value = name === undefined ? "${" : Deno.env.get(name) || fallback;
    if (value !== undefined) return value;
    throw new UsageError(`the environment \`${environment}\` needs the variable \`${name}\`, which is not set`);
  });
}

function refuseOtherOrigin(given: string, own: string, environment: string): void {
  const [first, second] = [given, own].map((url) => URL.canParse(url) ? new URL(url).origin : url);
  if (first === second) return;
  throw new UsageError(
    `the credentials and headers of the environment \`${environment}\` are for another origin than the base URL`,
    "leave out `--env`, or the base URL",
  );
}
