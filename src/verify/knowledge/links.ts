import { evaluate, parsePointer, PointerSyntaxError } from "@steadfast/json-pointer";
import { getMember, type Json, type JsonNode } from "@steadfast/json-schema";
import type { ApiResponse, Operation, Spec } from "@steadfast/openapi";
import type { ParameterValues } from "../../contract/checked_request.ts";
import { serializeScalar } from "../../contract/serialize.ts";
import { linkTargetOf } from "../../resources/link_target.ts";

/** A Link Object that leads to an operation of the same spec. Its `server` is never looked at. */
export interface Link {
  readonly target: Operation;
  /** Constants and runtime expressions, by the name of a parameter, perhaps with its location before it. */
  readonly parameters: readonly JsonNode[];
}

/** What runtime expressions can refer to. */
export interface Exchange {
  readonly values: ParameterValues;
  readonly requestBody: Json | undefined;
  readonly status: number;
  readonly headers: Headers;
  readonly body: Json | undefined;
}

/** The links of a spec, and the values that answers have given them. */
export class Links {
  readonly #spec: Spec;
  readonly #values = new Map<Operation, Map<string, Json>>();

  constructor(spec: Spec) {
    this.#spec = spec;
  }

  of(response: ApiResponse | undefined): Link[] {
    return (response?.links ?? []).flatMap((link) => {
      const target = linkTargetOf(this.#spec, link);
      return target === undefined ? [] : [{ target, parameters: link.child("parameters").members() }];
    });
  }

  /** Keeps the values of each link that this exchange can fill in whole, so that they belong together. */
  follow(response: ApiResponse | undefined, exchange: Exchange): void {
    for (const { target, parameters } of this.of(response)) {
      const values = new Map<string, Json>();
      for (const parameter of parameters) {
        const value = valueOf(parameter, exchange);
        if (value !== undefined && value !== null) values.set(parameter.key, value);
      }
      if (values.size > 0 && values.size === parameters.length) this.#values.set(target, values);
    }
  }

  valueFor(operation: Operation, location: string, name: string): Json | undefined {
    const values = this.#values.get(operation);
    return values?.get(`${location}.${name}`) ?? values?.get(name);
  }
}

/** The value of a link's parameter: a constant, an expression, or text with expressions in braces. */
export function valueOf({ value }: JsonNode, exchange: Exchange): Json | undefined {
  if (typeof value !== "string") return value;
  if (value.startsWith("$")) return evaluateExpression(value, exchange);
  const pieces = value.split(/\{(\$[^{}]*)\}/)
    .map((piece, index) => index % 2 === 0 ? piece : evaluateExpression(piece, exchange));
  return pieces.every((piece) => piece !== undefined) ? pieces.map(serializeScalar).join("") : undefined;
}

function evaluateExpression(expression: string, exchange: Exchange): Json | undefined {
  if (expression === "$statusCode") return exchange.status;
  const [, side, source, name = ""] =
    /^\$(request|response)\.(body|header|path|query)(?:[.#](.*))?$/s.exec(expression) ??
      [];
  if (source === "body") return at(side === "request" ? exchange.requestBody : exchange.body, name);
  if (source === "header") {
    const headers = side === "request" ? Object.entries(exchange.values.header) : [...exchange.headers];
    return headers.find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1];
  }
  return side === "request" && (source === "path" || source === "query")
    ? getMember(exchange.values[source], name)
    : undefined;
}

/** A malformed pointer is the linter's to report, and here leads nowhere. */
function at(value: Json | undefined, pointer: string): Json | undefined {
  try {
    return value === undefined ? undefined : evaluate(value, parsePointer(pointer));
  } catch (error) {
    if (error instanceof PointerSyntaxError) return undefined;
    throw error;
  }
}
