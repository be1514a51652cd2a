import { testRule } from "../../../../tests/support/lint.ts";
import { bodyParameters } from "./body_parameters.ts";

testRule(bodyParameters, {
  faults: {
    "two bodies, and a form beside an inherited body": `
      swagger: "2.0"
      paths:
        /pets:
          parameters: [{ name: pet, in: body }]
          put: { parameters: [{ name: owner, in: body }] } # E1129 merge them
          post: { parameters: [{ name: a, in: formData }, { name: b, in: formData }] } # E1129 \`a\``,
  },
  nearMisses: {
    "an overridden body, and a form of several fields": `
      swagger: "2.0"
      paths:
        /pets: { parameters: [{ name: pet, in: body }], put: { parameters: [{ name: pet, in: body }] } }
        /toys: { post: { parameters: [{ name: a, in: formData }, { name: b, in: formData }] } }`,
  },
});
