import { Mounts } from "../server/mounts/mounts.ts";
import { readPrefixes } from "../server/mounts/prefix.ts";
import { ArgumentError } from "./errors.ts";
import { appOf, extendAsAsked, type Mock, mockOf, mockSettingsFrom, type Serving, servingOf } from "./mock.ts";
import type { MockOptions } from "./options.ts";
import { asArgument } from "./settings.ts";
import type { SpecSource } from "./spec.ts";

/** Mocks of several APIs behind one `fetch` and one port. Its coverage names each operation with its prefix. */
export interface Mocks extends Serving {
  /** The mock under a prefix, for its requests, state and overrides. Throws `ArgumentError` if there is none. */
  readonly at: (prefix: string) => Mock;
}

/**
 * Makes a mock of each spec under its prefix, as `steadfast /PREFIX=SPEC...` does. The options apply to all.
 *
 * @example
 * ```ts
 * const mocks = await createMocks({ "/shop": "shop.yaml", "/billing": "billing.yaml" });
 * await mocks.fetch("/shop/books");
 * console.log(mocks.at("/shop").requests());
 * ```
 *
 * @throws {SpecError} if a spec cannot be used.
 * @throws {ArgumentError}
 */
export async function createMocks(
  sources: Readonly<Record<string, SpecSource>>,
  options: MockOptions = {},
): Promise<Mocks> {
  const settings = mockSettingsFrom(options);
  const entries = Object.entries(typeof sources === "object" && sources !== null ? sources : {});
  const prefixes = asArgument(() => readPrefixes(entries.map(([prefix]) => prefix)));
  const [first, ...others] = await Promise.all(
    entries.map(([, source], at) => appOf(source, settings, options, prefixes[at])),
  );
  if (first === undefined) throw new ArgumentError('give specs by prefix, as in `{ "/shop": "shop.yaml" }`');
  const apps = [first, ...others] as const;
  const extensions = await extendAsAsked(apps, settings, options);
  const mocks = new Map(apps.map((app) => [app.prefix, mockOf(app, extensions)]));
  return {
    ...servingOf(new Mounts(apps), () => Promise.all([...mocks.values()].map(({ close }) => close()))),
    at(prefix) {
      const mock = mocks.get(String(prefix).replace(/\/$/, ""));
      if (mock === undefined) throw new ArgumentError(`no spec has the prefix \`${prefix}\``);
      return mock;
    },
  };
}
