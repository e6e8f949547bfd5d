// Pausing long work.

/** Lets waiting events run. A timer would add milliseconds to every slice. */
export function breathe(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resume) => {
    port1.onmessage = resume;
    port2.postMessage(0);
  }).finally(() => port1.close());
}
