import type { OptionTable, ValueType } from "./option.ts";
import { ValueError } from "./option.ts";
import { filePath, integer, toggle } from "./scalar_types.ts";

export interface StateValues {
  "stateful": boolean;
  "populate": number | undefined;
  "state": string | URL | undefined;
  "admin-token": string | undefined;
}

/** Text that a header can carry. It is a secret, so a complaint does not quote it. */
const token: ValueType<string> = {
  placeholder: "TOKEN",
  read(value, site) {
    if (typeof value !== "object" && typeof value !== "boolean" && /^[!-~]+$/.test(String(value))) return String(value);
    throw new ValueError("must be printable ASCII without spaces", site.tokens);
  },
};

/** Keeping state, and the control routes. */
export const STATE_OPTIONS: OptionTable<StateValues> = {
  "stateful": { type: toggle, default: false, help: "Infer collections from the paths, so that writes affect reads" },
  "populate": {
    type: integer(0),
    default: undefined,
    help: "Start each collection with this many generated items. Implies `--stateful`",
  },
  "state": { type: filePath, default: undefined, help: "Start from the snapshot in this file. Implies `--stateful`" },
  "admin-token": {
    type: token,
    default: undefined,
    help: "The control routes ask for this bearer token. Off loopback they are closed without one",
  },
};
