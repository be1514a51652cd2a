import { testRule } from "../../../../tests/support/lint.ts";
import { tagsUniqueness } from "./tags_uniqueness.ts";

testRule(tagsUniqueness, {
  faults: {
    "a copy of a tag, which can be removed": {
      spec: `
        tags:
          - name: pets
          - name: owners
          - name: pets # E1127 is declared more than once`,
      edits: ["remove /tags/2"],
    },
    "two different tags of one name, which cannot": {
      spec: `
        swagger: "2.0"
        tags:
          - { name: pets, description: Cats }
          - { name: pets, description: Dogs } # E1127 merge the two`,
      edits: [],
    },
  },
  nearMisses: {
    "names that differ in case": "tags: [{ name: pets }, { name: Pets }]",
    "tags without names": "tags: [{}, {}]",
  },
});
