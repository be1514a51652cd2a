import { testRule } from "../../../../tests/support/lint.ts";
import { formDataConsumes } from "./form_data_consumes.ts";

testRule(formDataConsumes, {
  faults: {
    "an operation that overrides the form type, once": `
      swagger: "2.0"
      consumes: [multipart/form-data]
      paths:
        /photos:
          post:
            consumes: [application/json]
            parameters:
              - { name: title, in: formData, type: string }
              - { name: photo, in: formData, type: file } # E1130 add \`multipart/form-data\``,
    "no `consumes` at all": `
      swagger: "2.0"
      paths: { /pets: { post: { parameters: [{ name: a, in: formData }] } } } # E1130`,
  },
  nearMisses: {
    "an inherited form type with a parameter": `
      swagger: "2.0"
      consumes: ["application/x-www-form-urlencoded; charset=utf-8"]
      paths: { /pets: { post: { parameters: [{ name: a, in: formData }] } } }`,
  },
});
