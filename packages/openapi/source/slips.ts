import { TextFault } from "./sink.ts";

/** A fault for text that starts as something else than JSON or YAML, where a parser's complaint would mislead. */
export function foreignText(text: string): TextFault | undefined {
  const start = text.search(/\S/);
  const opening = text.slice(start, start + 3);
  if (opening === "```") {
    return new TextFault("the text is in a Markdown code fence", {
      start,
      end: start + 3,
      help: "remove the fence lines",
    });
  }
  if (/^<[!?a-z]/i.test(opening)) {
    const help = "name the spec's raw file, not a page that shows it";
    return new TextFault("the file is HTML or XML, not JSON or YAML", { start, help });
  }
  return /^\/[/*][\s*]/.test(opening) ? commentAt(start) : undefined;
}

/** A fault for a slip in JSON that YAML would accept, and misread as part of a key or as a string. */
export function misreadableJson(text: string, start: number): TextFault | undefined {
  const rest = text.slice(start, start + 12);
  if (/^\/(?:\/|\*[\s*\w])/.test(rest)) return commentAt(start);
  const word = /^(?:NaN|-?Infinity|undefined|None)(?=\s*[,\]}\r\n])/.exec(rest)?.[0];
  if (word === undefined) return undefined;
  return new TextFault(`invalid JSON: \`${word}\` is not a value`, { start, end: start + word.length });
}

/** A fault for a YAML syntax error, with its likely cause where the parser's reason hides that. */
export function yamlSyntaxFault(text: string, start: number, reason: string): TextFault {
  const nearby = Math.max(start - 200, 0);
  const [lastTwoLines = "", before = ""] = /(?:.+(?:\r\n?|\n))?(.*)$/.exec(text.slice(nearby, start)) ?? [];

  // The parser notices only on the next line that the one with the no-break space had no key.
  const recent = start - lastTwoLines.length;
  const noBreak = /(?:^ *-?|^[^:\r\n]*:)\u00a0/m.exec(text.slice(recent, start + 80));
  if (noBreak !== null) {
    return new TextFault("invalid YAML: a no-break space stands where a space is needed", {
      start: recent + noBreak.index + noBreak[0].length - 1,
      help: "replace each no-break space (U+00A0) outside text with a space",
    });
  }
  return new TextFault(`invalid YAML: ${reason}`, {
    start,
    help: helpFor(before, text.slice(start, start + 2), reason),
  });
}

function helpFor(before: string, after: string, reason: string): string | undefined {
  if (/^ *\t/.test(before + after)) return "indent with spaces, not tabs";
  if (reason === "deficient indentation") {
    return "close the bracket or quote that is open above, or indent this line further";
  }
  const isPlainValue = /^[^:]*: +(?:[^\s"'[{]|$)/.test(before);
  return isPlainValue && /^(?::\s|[`@%*])/.test(after) ? "put the value in quotes" : undefined;
}

function commentAt(start: number): TextFault {
  return new TextFault("invalid JSON: comments are not allowed", { start, end: start + 2, help: "remove the comment" });
}
