/**
 * Sends frames one at a time, with a pause between them. A frame is made only when the client is ready for it, and
 * nothing is left running once the client has gone.
 */
export function pacedStream(frames: Iterable<string>, intervalMs: number): ReadableStream<Uint8Array> {
  const encoder = new TextEncoder();
  const iterator = frames[Symbol.iterator]();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let pauseMs = 0;
  return new ReadableStream({
    pull(controller) {
      const next = iterator.next();
      if (next.done) return controller.close();
      const send = (): void => controller.enqueue(encoder.encode(next.value));
      const wait = pauseMs;
      pauseMs = intervalMs;
      if (wait === 0) return send();
      return new Promise((resolve) => timer = setTimeout(() => resolve(send()), wait));
    },
    cancel: () => clearTimeout(timer),
  }, { highWaterMark: 0 });
}
