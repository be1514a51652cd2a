// What the launcher runs on Deno. A launcher that is killed outright can pass nothing on, so this watches for its end
// and then asks the product to stop. Windows ends the child with its parent by itself.
const WATCH_INTERVAL_MS = 200;
const launcher = Number(Deno.env.get("NPM_LAUNCHER_PID"));

if (Deno.build.os !== "windows") {
  Deno.unrefTimer(setInterval(() => Deno.ppid === launcher || Deno.kill(Deno.pid, "SIGTERM"), WATCH_INTERVAL_MS));
}

await import("./command/steadfast.js");
