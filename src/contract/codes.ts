import type { CodeEntry } from "../diagnostics/diagnostic.ts";
import * as content from "./codes/content.ts";
import * as http from "./codes/http.ts";
import * as response from "./codes/response.ts";
import * as shape from "./codes/shape.ts";

/** Every code that checking a request or a response can give. */
export const CONTRACT_CODES: Readonly<Record<string, CodeEntry>> = { ...http, ...shape, ...content, ...response };
