import type { JsonNode } from "@steadfast/json-schema";
import type { Finding, RuleContext, Visitors } from "../../rule.ts";

/**
 * Holds the responses for some statuses to what HTTP demands of them. A shared response is reported once, where it is
 * written. If other statuses use it too it may be right as it is, and then each wrong use is reported.
 */
export function checkResponsesFor(
  statuses: readonly string[],
  { follow, report }: RuleContext,
  faultOf: (response: JsonNode, status: string) => Finding<never> | undefined,
): Visitors {
  const faults: { entry: JsonNode; response: JsonNode; finding: Finding<never> }[] = [];
  const otherReferences: JsonNode[] = [];
  return {
    Reference(node, expected) {
      if (expected === "Response" && /^(\d..|default)$/.test(node.key) && !statuses.includes(node.key)) {
        otherReferences.push(node);
      }
    },
    Responses(responses) {
      for (const entry of responses.members().filter(({ key }) => statuses.includes(key))) {
        const response = follow(entry, "Response");
        const finding = response && faultOf(response, entry.key);
        if (response !== undefined && finding !== undefined) faults.push({ entry, response, finding });
      }
    },
    finish() {
      if (faults.length === 0) return;
      const usedOtherwise = new Set(otherReferences.map((node) => follow(node, "Response")?.value));
      const reported = new Set<JsonNode["value"]>();
      for (const { entry, response, finding } of faults) {
        if (response === entry) {
          report(finding);
        } else if (usedOtherwise.has(response.value)) {
          const related = [{ at: finding.at, part: finding.part, label: "shared with other statuses" }];
          report({ ...finding, at: entry, part: "key", related, help: "give this status a response of its own" });
        } else if (!reported.has(response.value)) {
          reported.add(response.value);
          report({ ...finding, related: [{ at: entry, part: "key", label: "used for this status" }] });
        }
      }
    },
  };
}
