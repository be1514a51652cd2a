import { Random } from "../random.ts";
import { byName, endingIn, type Field } from "./field.ts";

const DAY = 86_400;
/** Stands in for the clock: the start of 2025, in seconds. */
const EPOCH = 1_735_689_600;

/** Names of points in time. */
export const MOMENT = endingIn(
  "at|timestamp|datetime|time|date|created|updated|modified|expires|expiry|expiration|since|until|(created|updated)_on",
);

/** Days from when a subject was created. Nothing that expires has done so, and an end follows its start. */
const offsetFor = byName<readonly [min: number, max: number]>([
  [/birth|(^|_)dob$/, [-50 * 365, -20 * 365]],
  [/expir|valid_(until|to)|not_after/, [10 * 365, 11 * 365]],
  [/creat|inserted|issued|registered/, [0, 0]],
  [/(^|_)(start|begin|from|since|open)/, [1, 2]],
  [/(^|_)(end|until|due|next|to$|clos|finish|complet)/, [31, 60]],
]);

/** When the event in a field happened, in seconds since 1970. */
export function momentOf({ name, subject }: Field, random: Random): number {
  const created = EPOCH + new Random(subject.seed).integer(0, 270 * DAY);
  const [min, max] = offsetFor(name) ?? [2, 30];
  return created + random.integer(min * DAY, max * DAY);
}

/** The same moment as RFC 3339 text, in UTC. */
export function timestampOf(field: Field, random: Random): string {
  return new Date(momentOf(field, random) * 1000).toISOString().replace(".000", "");
}
