import { type JsonNode, previewJson } from "@steadfast/json-schema";
import { isHeaderName } from "../../../../contract/header.ts";
import { blankVariables } from "../../../../contract/routing/template.ts";
import { didYouMean } from "../../../../diagnostics/suggest.ts";
import { patternedMembers } from "../../../path_items.ts";
import type { Visitors } from "../../../rule.ts";
import { isResponseField } from "../../../strays.ts";
import type { Context } from "./codes.ts";

/** The checks of keys and strings that must have a certain form. */
export function formChecks({ version, report }: Context): Visitors {
  const demand = (node: JsonNode, isRight: (text: string) => boolean, form: string): void => {
    if (node.string === undefined || isRight(node.string)) return;
    report({ code: "E1102", message: `\`${node.key}\` must be ${form}, found ${previewJson(node.string)}`, at: node });
  };

  const checkHeaderName = (name: string | undefined, at: JsonNode, part?: "key"): void => {
    if (name === undefined || isHeaderName(name)) return;
    const help = "leave out spaces, colons, slashes, brackets and letters beyond ASCII";
    report({ code: "E1138", message: `${previewJson(name)} is not a header name`, at, part, help });
  };

  const checkHeaders = (owner: JsonNode): void => {
    for (const header of owner.child("headers").members()) checkHeaderName(header.key, header, "key");
  };

  const adviceOnStatus = (key: string): string | undefined => {
    if (isResponseField(key)) return "indent it under a status code";
    if (!/^[1-5]xx$/i.test(key)) return didYouMean(key, ["default"]);
    return version === "2.0" ? "use `default`: ranges came with OpenAPI 3.0" : `write \`${key.toUpperCase()}\``;
  };

  return {
    Document(document) {
      if (version >= "3.2") demand(document.child("$self"), (text) => !text.includes("#"), "a URI with no fragment");
      if (version !== "2.0") return;
      const isHost = (text: string): boolean => /^(\[[\da-f:.]+\]|[^\s{}/:\\?#]+)(:\d+)?$/i.test(text);
      demand(document.child("host"), isHost, "a host and perhaps a port, with no scheme, path or template");
      demand(document.child("basePath"), (text) => /^\/[^{}]*$/.test(text), "a path from `/` on, with no template");
    },
    Server(server) {
      const isUrl = (text: string): boolean => !/[\s<>"\\]/.test(blankVariables(text, ""));
      demand(server.child("url"), isUrl, "a URL");
    },
    Parameter(parameter) {
      const name = parameter.child("name");
      if (parameter.child("in").value === "header") checkHeaderName(name.string, name);
    },
    Response: checkHeaders,
    Encoding: checkHeaders,
    Xml(xml) {
      if (version !== "2.0") {
        demand(xml.child("namespace"), (text) => /^[a-z][\w+.-]*:\S*$/i.test(text), "an absolute URI");
      }
    },
    Paths(paths) {
      for (const item of patternedMembers(paths)) {
        if (item.key.startsWith("/")) continue;
        const message = `path \`${item.key}\` must start with \`/\``;
        const isPlainPath = item.key !== "" && !item.key.includes("://");
        report({
          code: "E1102",
          message,
          at: item,
          part: "key",
          help: isPlainPath ? `write \`/${item.key}\`` : undefined,
        });
      }
    },
    Responses(responses) {
      for (const response of patternedMembers(responses)) {
        const { key } = response;
        if (/^(default|[1-5]\d\d)$/.test(key) || (version !== "2.0" && /^[1-5]XX$/.test(key))) continue;
        const ranges = version === "2.0" ? "" : ", a range such as `4XX`";
        const message = `response key \`${key}\` must be a status code from 100 to 599${ranges} or \`default\``;
        report({ code: "E1102", message, at: response, part: "key", help: adviceOnStatus(key) });
      }
    },
  };
}
