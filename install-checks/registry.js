import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { newFolder } from "./support.js";

const VERSION_ROUTE = /^\/api\/scopes\/([^/]+)\/packages\/([^/]+)\/versions\/([^/]+)$/;

/**
 * As much of JSR as `deno publish` and `deno run` need, on loopback. It serves what was uploaded, which differs from
 * the source: publishing rewrites imports. `files` maps the path of a URL to its content.
 */
export async function startRegistry() {
  const files = new Map();
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    const [, scope, name, version] = VERSION_ROUTE.exec(pathname) ?? [];
    if (request.method === "POST" && version !== undefined) {
      addPackage(files, `/@${scope}/${name}`, version, await buffer(request));
      return response.end(JSON.stringify({ id: name, status: "success", error: null }));
    }
    if (files.has(pathname)) return response.end(files.get(pathname));
    const isPackage = /^\/api\/scopes\/[^/]+\/packages\/[^/]+$/.test(pathname);
    response.writeHead(isPackage ? 200 : 404).end(JSON.stringify(isPackage ? {} : { code: "notFound", message: "" }));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}/`, files, close };
}

function addPackage(files, base, version, tarball) {
  const folder = newFolder("package");
  execFileSync("tar", ["-xzf", "-", "-C", folder], { input: tarball, stdio: "pipe" });
  const manifest = {};
  for (const path of readdirSync(folder, { recursive: true })) {
    if (!statSync(join(folder, path)).isFile()) continue;
    const bytes = readFileSync(join(folder, path));
    files.set(`${base}/${version}/${path}`, bytes);
    manifest[`/${path}`] = {
      size: bytes.length,
      checksum: `sha256-${createHash("sha256").update(bytes).digest("hex")}`,
    };
  }
  const declared = JSON.parse(files.get(`${base}/${version}/deno.json`)).exports;
  const exports = typeof declared === "string" ? { ".": declared } : declared;
  files.set(`${base}/${version}_meta.json`, JSON.stringify({ manifest, exports }));
  files.set(`${base}/meta.json`, JSON.stringify({ versions: { [version]: { createdAt: "2020-01-01T00:00:00Z" } } }));
}
