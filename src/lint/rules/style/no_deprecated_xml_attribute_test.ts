import { testRule } from "../../../../tests/support/lint.ts";
import { schemasIn } from "../../../../tests/support/lint_samples.ts";
import { noDeprecatedXmlAttribute } from "./no_deprecated_xml_attribute.ts";

testRule(noDeprecatedXmlAttribute, {
  faults: {
    "both fields, and replaces them": {
      spec: schemasIn(
        "3.2",
        `
          A: { xml: { attribute: true } } # E1237 nodeType: attribute
          B: { xml: { wrapped: false } } # E1237 remove`,
      ),
      edits: [
        'set /components/schemas/A/xml/nodeType "attribute"',
        "remove /components/schemas/A/xml/attribute",
        "remove /components/schemas/B/xml/wrapped",
      ],
    },
  },
  nearMisses: {
    "3.1, which has no other way": schemasIn(
      "3.1",
      `
      A: { xml: { attribute: true } }`,
    ),
    "a clash with nodeType, which is an error of its own": schemasIn(
      "3.2",
      `
      A: { xml: { attribute: true, nodeType: attribute } }`,
    ),
  },
});
