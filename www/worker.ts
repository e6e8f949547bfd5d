// The worker. It is sent the compiled module once, and then orders; a newer order replaces the last.

import { type Core, instantiate } from "./instance";
import { type Order, perform } from "./work/perform";

let core: Promise<Core> | undefined;
let latest: Order | undefined;

addEventListener("message", async ({ data }: MessageEvent<{ module: WebAssembly.Module; order: Order }>) => {
  const { module, order } = data;
  latest = order;
  core ??= instantiate(module);
  // An error here reaches the page as the worker's own, and the page then does the work itself.
  const started = await core.catch(reportError);
  if (started)
    await perform(
      started,
      order,
      () => latest === order,
      (update) => {
        // After a trap the next order needs a fresh instance.
        if (update.failure) core = undefined;
        postMessage(update);
      },
    );
});

// Some browsers will not pass a module from a page with no origin of its own.
addEventListener("messageerror", () => postMessage("unreadable"));
