// Usage: credit.ts FOLDER. In the bundles under FOLDER, names each npm package in place of the path that it had in this
// machine's cache, and prints the packages' licences, which ask to be passed on with their code.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** The comment that the bundler puts before a module of an npm package. The path starts at the working directory. */
const ORIGIN = /^\/\/ (.*\/npm\/[^/]+\/((?:@[^/]+\/)?[^/]+)\/(\d[^/]*))\//gm;

const [folder = "."] = Deno.args;
const packages = new Map<string, string>();

for (const name of readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => /\.c?js$/.test(name))) {
  let code = readFileSync(join(folder, name), "utf8");
  for (const [, path = "", id, version] of code.matchAll(ORIGIN)) packages.set(path, `${id}@${version}`);
  for (const [path, id] of packages) code = code.replaceAll(path, id);
  writeFileSync(join(folder, name), code);
}
if (packages.size === 0) throw new Error(`found no npm package in ${folder}; has the bundler's output changed?`);

for (const [path, id] of [...packages].sort()) {
  const licence = readdirSync(path).find((name) => /^licen[cs]e/i.test(name));
  if (licence === undefined) throw new Error(`${id} has no licence file`);
  console.log(`${id}\n${"=".repeat(id.length)}\n\n${readFileSync(join(path, licence), "utf8").trim()}\n`);
}
