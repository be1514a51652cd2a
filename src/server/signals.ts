/** Settles when the process is asked to stop. Until it exits, further requests to stop are absorbed. */
export function stopSignal(): Promise<void> {
  // Windows has no SIGTERM; Ctrl+Break is its second way to ask.
  const signals = ["SIGINT", Deno.build.os === "windows" ? "SIGBREAK" : "SIGTERM"] as const;
  return new Promise((resolve) => {
    for (const signal of signals) Deno.addSignalListener(signal, () => resolve());
  });
}
