import { Contract } from "../../src/contract/contract.ts";
import { DEFAULT_CHECK_OPTIONS } from "../../src/contract/options.ts";
import { DEFAULT_LIMITS } from "../../src/limits.ts";
import { specFrom } from "./spec.ts";

/** A spec of these paths. An operation needs no `responses`. */
export function specWith(paths, rest = {}) {
  const version = rest.swagger ? {} : { openapi: "3.1.0" };
  return specFrom({ ...version, info: { title: "t", version: "1" }, paths, ...rest });
}

/** Gives a function that checks one request, and sums its diagnostics up as `faults`: "E3003 query.limit". */
export async function checkerOf(paths, { limits, options, ...rest } = {}) {
  const contract = new Contract(await specWith(paths, rest), { ...DEFAULT_LIMITS, ...limits });
  return async (target, { json, ...init } = {}) => {
    if (json !== undefined) {
      init = { ...init, body: JSON.stringify(json), headers: { "content-type": "application/json", ...init.headers } };
    }
    const request = new Request(`http://localhost${target}`, {
      method: init.body === undefined ? "GET" : "POST",
      ...init,
    });
    const checked = await contract.checkRequest(request, { ...DEFAULT_CHECK_OPTIONS, ...options });
    return { ...checked, faults: checked.diagnostics.map(({ code, path }) => `${code} ${path}`) };
  };
}

/** The same for `GET /x` with these parameters; the function takes the query. */
export async function queryCheckerOf(parameters, settings) {
  const get = { parameters: parameters.map((parameter) => ({ in: "query", ...parameter })) };
  const check = await checkerOf({ "/x": { get } }, settings);
  return (query, init) => check(`/x?${query}`, init);
}

/** The same for `POST /x` with this content; the function takes the request's `init`. */
export async function bodyCheckerOf(content, settings) {
  const check = await checkerOf({ "/x": { post: { requestBody: { required: true, content } } } }, settings);
  return (init) => check("/x", { method: "POST", ...init });
}

export const integer = { type: "integer" };
export const string = { type: "string" };
export const listOf = (items) => ({ type: "array", items });
export const objectOf = (properties, required = []) => ({ type: "object", properties, required });
