import { type JsonObject, outlineOf, type SchemaEngine, setMember } from "@steadfast/json-schema";
import type { Operation, Parameter, ParameterLocation } from "@steadfast/openapi";
import { FormDecoder } from "../body/form.ts";
import type { ParameterValues } from "../checked_request.ts";
import type { Field } from "../decode/field.ts";
import type { FieldSet } from "../decode/field_set.ts";
import { FormatCache } from "../format_cache.ts";
import { isHeaderName } from "../header.ts";
import { kindOf } from "../media_type.ts";
import { DEFAULT_CHECK_OPTIONS } from "../options.ts";
import { percentDecode } from "../percent.ts";
import type { RequestCheck } from "../request_check.ts";
import type { RouteMatch } from "../routing/router.ts";
import { checkCookies, checkQuery, type FieldParameter, fieldSetOf } from "./fields.ts";
import { checkHeaders, checkPath } from "./styled.ts";
import { checkContentParameter, type PreparedParameter, reportAbsent } from "./value.ts";

/** Decodes and checks the parameters of one operation. */
export class ParameterChecker {
  readonly #operation: Operation;
  readonly #path: ReadonlyMap<string, PreparedParameter>;
  readonly #headers: readonly PreparedParameter[];
  readonly #cookies: FieldSet<FieldParameter>;
  readonly #query: FormatCache<FieldSet<FieldParameter>>;
  readonly #queryNames: ReadonlySet<string>;
  readonly #needsQuery: boolean;
  /** Query names that carry an API key. */
  readonly #keyNames: ReadonlySet<string>;
  readonly #querystring: PreparedParameter | undefined;
  readonly #querystringForm: FormDecoder | undefined;

  constructor(engine: SchemaEngine, operation: Operation) {
    const located = (location: ParameterLocation): PreparedParameter[] =>
      operation.parameters.filter((parameter) => parameter.in === location).map((each) => prepare(engine, each));
    const query = located("query");
    this.#operation = operation;
    this.#path = new Map(located("path").map((prepared) => [prepared.parameter.name, prepared]));
    // No client can send a header whose name is illegal.
    this.#headers = located("header").filter(({ parameter }) => isHeaderName(parameter.name));
    this.#cookies = fieldSetOf(located("cookie"), DEFAULT_CHECK_OPTIONS.query);
    this.#query = new FormatCache((formats) => fieldSetOf(query, formats));
    this.#queryNames = new Set(query.map(({ parameter }) => parameter.name));
    this.#needsQuery = query.some(({ parameter }) => parameter.required);
    this.#keyNames = new Set(
      operation.security.flat().flatMap((key) =>
        key.type === "apiKey" && key.in === "query" ? [key.parameterName] : []
      ),
    );
    this.#querystring = located("querystring")[0];
    const content = this.#querystring?.parameter.content;
    const isForm = content !== undefined && kindOf(content.name) === "form";
    this.#querystringForm = isForm ? new FormDecoder(engine, content, "query") : undefined;
  }

  /** `query` is the text after the `?`, and `fields` the same when split. */
  check(
    request: Request,
    match: RouteMatch,
    query: string,
    fields: readonly Field[],
    check: RequestCheck,
  ): ParameterValues {
    const apiFields = fields.filter(({ name }) => this.#queryNames.has(name) || !this.#isAside(name, match, check));
    return {
      path: checkPath(this.#path, match, check),
      query: this.#querystring === undefined
        ? this.#checkQuery(apiFields, check)
        : this.#checkQuerystring(this.#querystring, query, apiFields, check),
      header: checkHeaders(this.#headers, request, check),
      cookie: this.#cookies.owners.length === 0 ? {} : checkCookies(this.#cookies, request, check),
    };
  }

  #checkQuery(fields: readonly Field[], check: RequestCheck): JsonObject {
    if (fields.length === 0 && !this.#needsQuery) return {};
    return checkQuery(this.#query.get(check.options.query), fields, this.#operation.node, check);
  }

  /** Whether a query name is accounted for by something other than a parameter. */
  #isAside(name: string, { route }: RouteMatch, check: RequestCheck): boolean {
    return this.#keyNames.has(name) || check.options.controlParameters.has(name) ||
      route.query.some((pair) => pair.name === name);
  }

  #checkQuerystring(
    prepared: PreparedParameter,
    query: string,
    fields: readonly Field[],
    check: RequestCheck,
  ): JsonObject {
    const decoded: JsonObject = {};
    if (fields.length === 0) {
      reportAbsent(prepared, check.findings);
      return decoded;
    }
    const value = this.#querystringForm === undefined
      ? checkContentParameter(prepared, percentDecode(query), check)
      : this.#querystringForm.check(fields, check.options.query, check);
    if (value !== undefined) setMember(decoded, prepared.parameter.name, value);
    return decoded;
  }
}

function prepare(engine: SchemaEngine, parameter: Parameter): PreparedParameter {
  const { in: location, name, schema } = parameter;
  const subject = location === "querystring" ? { location: "query" } as const : { location, name };
  return { parameter, subject, outline: outlineOf(engine, schema) };
}
