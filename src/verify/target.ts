import type { Parameter } from "@steadfast/openapi";
import { percentDecode, percentEncode } from "../contract/percent.ts";
import { VERSION } from "../version.ts";
import type { Addition } from "./credentials.ts";
import { VerifyOptionError } from "./options.ts";
import type { Draft } from "./request/draft.ts";

/** The one place that requests go to, and what goes with them. */
export class Target {
  /** The origin and any path, without a final slash. */
  readonly base: string;
  readonly #additions: readonly Addition[];

  /** Throws `VerifyOptionError`. */
  constructor(baseUrl: string, additions: readonly Addition[]) {
    const url = URL.canParse(baseUrl) ? new URL(baseUrl) : undefined;
    if (url === undefined || !/^https?:$/.test(url.protocol)) {
      throw new VerifyOptionError("the base URL is no `http` or `https` URL", "write it as `http://localhost:8000`");
    }
    if (url.username + url.password + url.search + url.hash !== "") {
      throw new VerifyOptionError(
        "the base URL must have no user, query or fragment",
        "give credentials as `basic:USER:PASSWORD` or `apikey:NAME:VALUE`",
      );
    }
    this.base = url.origin + url.pathname.replace(/\/+$/, "");
    this.#additions = additions;
  }

  get hasCredentials(): boolean {
    return this.#additions.some(({ isCredential }) => isCredential);
  }

  /** What the user sends in the place of a parameter. */
  additionFor(parameter: Parameter): Addition | undefined {
    return this.#additions.find((addition) =>
      addition.in === parameter.in && addition.name.toLowerCase() === parameter.name.toLowerCase()
    );
  }

  /** The request for a draft. Its target starts with a slash, so that nothing in it can be read as a host. */
  requestFor({ method, target, headers: own, body }: Draft, withCredentials: boolean, signal?: AbortSignal): Request {
    const headers = new Headers({ "user-agent": `steadfast/${VERSION}` });
    for (const [name, value] of own) headers.set(name, value);
    const additions = this.#additions.filter(({ isCredential }) => withCredentials || !isCredential);
    const sentIn = (location: Addition["in"]): Addition[] => additions.filter((addition) => addition.in === location);
    const cookies = [headers.get("cookie") ?? "", ...sentIn("cookie").map(({ name, value }) => `${name}=${value}`)];
    for (const { name, value } of sentIn("header")) {
      if (name.toLowerCase() === "cookie") cookies.push(value);
      else headers.set(name, value);
    }
    if (cookies.some(Boolean)) headers.set("cookie", cookies.filter(Boolean).join("; "));
    const query = sentIn("query").map(({ name, value }) => `${percentEncode(name)}=${percentEncode(value)}`).join("&");
    const url = this.base + target + (query === "" ? "" : (target.includes("?") ? "&" : "?") + query);
    return new Request(url, { method, headers, body, signal, redirect: "manual" });
  }

  /** The last segment of a `Location` that names something directly under a draft's path. */
  childNamedBy(location: string, { target }: Draft): string | undefined {
    const parent = new URL(this.base + target);
    if (!URL.canParse(location, parent)) return undefined;
    // Only the path counts, since an API behind a proxy often names itself by another host.
    const [, above, child] = /^(.*)\/([^/]+)\/?$/.exec(new URL(location, parent).pathname) ?? [];
    return child !== undefined && above === parent.pathname.replace(/\/$/, "") ? percentDecode(child) : undefined;
  }
}
