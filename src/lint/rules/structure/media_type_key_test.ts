import { testRule } from "../../../../tests/support/lint.ts";
import { mediaTypeKey } from "./media_type_key.ts";

testRule(mediaTypeKey, {
  faults: {
    "keys that are no media type": `
      components:
        parameters: { A: { content: { "": {} } } } # E1022
        responses:
          B:
            content:
              json: {} # E1022 did you mean \`application/json\`
              text/plain, text/csv: {} # E1022 an entry of its own
              schema: {} # E1022 put it under a media type
              "*/json": {} # E1022
              multipart/mixed: { encoding: { photo: { contentType: "image/png, jpeg" } } } # E1119 "jpeg"`,
    "a Swagger list": `
      swagger: "2.0"
      consumes: [application/json, xml] # E1119`,
  },
  nearMisses: {
    "ranges, suffixes and parameters": `
      components:
        responses:
          A:
            content:
              "*/*": {}
              application/*+json: {}
              application/vnd.pets.v2+json; charset=utf-8: {}
              multipart/mixed: { encoding: { photo: { contentType: "image/png, image/*" } } }`,
  },
});
