import type { JsonNode } from "@steadfast/json-schema";
import { grammarOf, type ObjectType } from "@steadfast/openapi";
import { patternedMembers } from "../../../path_items.ts";
import type { Visitors } from "../../../rule.ts";
import type { Context } from "./codes.ts";
import { describeObject, reportMissing } from "./fields.ts";

/** The fields that one kind of scheme or flow must have, and those that it may have besides. */
type Demands = ReadonlyMap<string, { readonly needs: readonly string[]; readonly may?: readonly string[] }>;

const SCHEMES: Demands = new Map([
  ["apiKey", { needs: ["name", "in"] }],
  ["http", { needs: ["scheme"], may: ["bearerFormat"] }],
  ["oauth2", { needs: ["flows"], may: ["oauth2MetadataUrl"] }],
  ["openIdConnect", { needs: ["openIdConnectUrl"] }],
  ["mutualTLS", { needs: [] }],
]);

const FLOWS: Demands = new Map([
  ["implicit", { needs: ["authorizationUrl"] }],
  ["password", { needs: ["tokenUrl"] }],
  ["clientCredentials", { needs: ["tokenUrl"] }],
  ["authorizationCode", { needs: ["authorizationUrl", "tokenUrl"] }],
  ["deviceAuthorization", { needs: ["deviceAuthorizationUrl", "tokenUrl"] }],
]);

/** By `type`, and for `oauth2` by `flow`. */
const SWAGGER_SCHEMES: Demands = new Map([
  ["basic", { needs: [] }],
  ["apiKey", { needs: ["name", "in"] }],
  ["implicit", { needs: ["flow", "scopes", "authorizationUrl"] }],
  ["password", { needs: ["flow", "scopes", "tokenUrl"] }],
  ["application", { needs: ["flow", "scopes", "tokenUrl"] }],
  ["accessCode", { needs: ["flow", "scopes", "authorizationUrl", "tokenUrl"] }],
]);

/** The checks that depend on the kind of a security scheme or an OAuth flow. */
export function securityChecks(context: Context): Visitors {
  const { version, report } = context;

  const check = (node: JsonNode, type: ObjectType, demands: Demands, kind: string): void => {
    const own = demands.get(kind);
    if (own === undefined) return;
    const subject = describeObject(node, type) + (type === "OAuthFlow" ? "" : ` (${kind})`);
    for (const name of own.needs) {
      if (!node.child(name).exists) reportMissing(node, name, type, context, subject);
    }
    const applies = (name: string, { needs, may = [] } = own): boolean => needs.includes(name) || may.includes(name);
    for (const member of node.members()) {
      const { key } = member;
      if (applies(key) || !grammarOf(type, version).fields.has(key)) continue;
      if (![...demands.values()].some((other) => applies(key, other))) continue;
      const message = `\`${key}\` has no effect on ${subject}`;
      report({ code: "E1137", message, at: member, part: "key", help: "remove it" });
    }
  };

  const checkBearerFormat = (scheme: JsonNode): void => {
    const at = scheme.child("bearerFormat");
    const { string: name = "bearer" } = scheme.child("scheme");
    if (!at.exists || name.toLowerCase() === "bearer") return;
    const message = `\`bearerFormat\` has no effect on ${describeObject(scheme, "SecurityScheme")} (${name})`;
    report({ code: "E1137", message, at, part: "key", help: "remove it, or write `scheme: bearer`" });
  };

  const checkSwaggerScopes = (scheme: JsonNode): void => {
    for (const at of patternedMembers(scheme.child("scopes")).filter(({ string }) => string === undefined)) {
      report({ code: "E1102", message: `the description of scope \`${at.key}\` must be a string`, at, part: "key" });
    }
  };

  return {
    SecurityScheme(scheme) {
      const type = scheme.child("type").string ?? "";
      if (!grammarOf("SecurityScheme", version).fields.get("type")?.values?.includes(type)) return;
      if (type === "http") checkBearerFormat(scheme);
      if (version !== "2.0") return check(scheme, "SecurityScheme", SCHEMES, type);
      checkSwaggerScopes(scheme);
      const flow = scheme.child("flow");
      if (type === "oauth2" && !flow.exists) return reportMissing(scheme, "flow", "SecurityScheme", context);
      check(scheme, "SecurityScheme", SWAGGER_SCHEMES, type === "oauth2" ? flow.string ?? "" : type);
    },
    OAuthFlow: (flow) => check(flow, "OAuthFlow", FLOWS, flow.key),
  };
}
