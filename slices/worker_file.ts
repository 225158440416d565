// How ./_worker.js is found. No subpath exports this file. It lies beside the worker
// because some bundlers leave these URLs as they are, and their users put the
// worker beside the bundle.

/** Where the worker is. */
export function workerUrl(): URL {
  return new URL("./_worker.js", import.meta.url);
}

/** Starts it as a web worker. Other bundlers find the file by this very form. */
export function newWebWorker(): Worker {
  return new Worker(new URL("./_worker.js", import.meta.url), {
    type: "module",
  });
}

/**
 * Never called. Deno caches and vendors only what is imported, and without the
 * worker there would be no threads offline.
 */
export function importWorker(): Promise<unknown> {
  return import("./_worker.js");
}
