import { entriesOf } from "../contract/codes/define.ts";

const sdkError = entriesOf("sdk-issue", "error");
const ambiguousError = entriesOf("ambiguous", "error");

/** The codes for requests that ask the mock for an answer that it cannot give. */
export const MOCK_CODES = {
  unknownStatus: sdkError("E8001", "unknown-status", {
    what: "The request asks for a status that the operation does not declare.",
    why: "The mock answers only as the spec says, and another status would let the test pass for the wrong reason.",
    bad: "GET /pets/1\nPrefer: code=418",
    good: "GET /pets/1\nPrefer: code=404",
    fix: "Ask for one of the statuses listed, or declare this one, its range or `default` in the spec.",
  }),
  unknownExample: sdkError("E8002", "unknown-example", {
    what: "The request asks for an example by a name that the response does not have.",
    why: "Sending another example would let the test pass for the wrong reason.",
    bad: "GET /pets/1?__example=fish",
    good: "GET /pets/1?__example=dog",
    fix: "Ask for one of the names listed, or add the example under the media type's `examples`.",
  }),
  unusableControl: sdkError("E8003", "unusable-control", {
    what: "A query parameter or preference that steers the mock has a value that is malformed or past its limit.",
    why: "The request asked for something, and ignoring that would hide the slip.",
    bad: "GET /pets?__delay=soon",
    good: "GET /pets?__delay=500ms",
    fix: "Write the value in the form that the message gives.",
  }),
  answerTooLarge: ambiguousError("E8004", "answer-too-large", {
    what: "The answer would be larger than the limit on generated bodies.",
    why: "Array sizes multiply at each level. The size may come from the request, a flag or the schema's `minItems`.",
    bad: "GET /pets\nX-Steady-Array-Size: 1000000000",
    good: "GET /pets\nX-Steady-Array-Size: 100",
    fix: "Ask for smaller arrays, give the response an example, or raise the limit that the message names.",
  }),
  stateFull: ambiguousError("E8005", "state-full", {
    what: "The request would take the stored state past one of its limits.",
    why: "State is kept in memory, and making room by forgetting an item would fail some other test.",
    bad: "POST /pets\nX-Steady-Namespace: test-10001",
    good: "POST /_x-steady/reset\nX-Steady-Namespace: test-1",
    fix: "Reset each namespace when its test ends, or raise the limit that the message names.",
  }),
} as const;
