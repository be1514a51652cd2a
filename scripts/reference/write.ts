import { DOCS_FOLDER, referencePages } from "./pages.ts";

await Deno.mkdir(DOCS_FOLDER, { recursive: true });
for (const [name, text] of await referencePages()) await Deno.writeTextFile(new URL(name, DOCS_FOLDER), text);
