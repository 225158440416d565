// The thread's side of parallel.ts. It is JavaScript and imports nothing, because
// no build rewrites the URL by which a worker is started.
//
// In:  { module, name, kind, items, start, stopped? }
// Out: { value }, { error, fields } or { died }; on Node also { stream, chunk }

// Without this, dnt would take the file for a script, and refuse to import it.
export {};

/** Shared memory in which the parent says that no answer is wanted any more. */
let stopped;

function isWanted() {
  return !stopped || Atomics.load(stopped, 0) === 0;
}

/** What each kind of job makes of a run of items. */
const jobs = {
  async map(fn, items, start) {
    for (let i = 0; i < items.length && isWanted(); i++) {
      const result = fn(items[i], start + i);
      items[i] = isThenable(result) ? await result : result;
    }
    return items;
  },
  async filter(fn, items, start) {
    return Uint8Array.from(await jobs.map(fn, items, start), Boolean);
  },
  async reduce(fn, items) {
    let total = items[0];
    for (let i = 1; i < items.length && isWanted(); i++) {
      total = fn(total, items[i]);
      if (isThenable(total)) total = await total;
    }
    return total;
  },
};

/** Awaiting only promises saves a plain function a microtask for each item. */
function isThenable(value) {
  return typeof value?.then === "function";
}

/** `instanceof` alone would miss the errors of another realm. */
function isError(value) {
  return value instanceof Error ||
    Object.prototype.toString.call(value) === "[object Error]";
}

async function load(module, name, kind) {
  const exports = await import(
    /* webpackIgnore: true */ /* @vite-ignore */ module
  );
  const type = typeof exports[name];
  if (type !== "function") {
    throw new TypeError(
      `Cannot ${kind} in parallel: the export "${name}" of ${module} must be a function, got ${type}`,
    );
  }
  return exports[name];
}

/** Cloning an error drops its own fields and a custom name, so they go beside it. */
function postError(port, error) {
  const fields = {};
  if (isError(error)) {
    for (
      const key of [
        "name",
        ...(Object.hasOwn(error, "errors") ? ["errors"] : []),
        ...Object.keys(error),
      ]
    ) {
      try {
        fields[key] = structuredClone(error[key]);
      } catch {
        // The rest of the error is still worth having.
      }
    }
  }
  try {
    // Node 20 clones a DOMException as an empty object.
    if (error instanceof DOMException) throw error;
    port.postMessage({ error, fields });
  } catch {
    const message = typeof error?.message === "string"
      ? error.message
      : "The function threw a value that cannot leave its thread";
    port.postMessage({ error: new Error(message), fields });
  }
}

function serve(port) {
  let fn;
  port.addEventListener("message", async ({ data }) => {
    const { module, name, kind, items, start } = data;
    stopped = data.stopped;
    try {
      fn ??= await load(module, name, kind);
      const value = await jobs[kind](fn, items, start);
      try {
        port.postMessage({ value });
      } catch (cause) {
        throw new TypeError(
          `Cannot ${kind} in parallel: a result cannot be copied from its thread (${cause.message})`,
        );
      }
    } catch (error) {
      postError(port, error);
    }
  });
  port.addEventListener("messageerror", () => {
    port.postMessage({ died: "it could not read its items" });
  });
}

/**
 * Node holds back a thread's output until the parent has taken the last piece,
 * and drops what is left when the thread is stopped. A message is never dropped.
 */
function postOutput(port, stream) {
  Object.assign(globalThis.process[stream], {
    _writev: undefined,
    _write(data, encoding, done) {
      const chunk = typeof data === "string"
        ? globalThis.Buffer.from(data, encoding)
        : data;
      // A copy, or the whole pool that a Buffer lies in would be sent.
      port.postMessage({ stream, chunk: new Uint8Array(chunk) });
      done();
    },
  });
}

/** A web worker that ends itself raises no event, so it has to say so first. */
function reportEnd(owner, method) {
  const end = owner[method];
  owner[method] = (...args) => {
    self.postMessage({ died: `it called ${method}(${args[0] ?? ""})` });
    return end.apply(owner, args);
  };
}

function reportStray(event) {
  event.preventDefault();
  const cause = event.error ?? event.reason;
  const died = isError(cause) ? cause.message : "it threw an error";
  try {
    self.postMessage({ died, cause });
  } catch {
    self.postMessage({ died });
  }
}

const parentPort = globalThis.Deno
  ? undefined
  : globalThis.process?.getBuiltinModule?.("node:worker_threads").parentPort;

if (parentPort) {
  postOutput(parentPort, "stdout");
  postOutput(parentPort, "stderr");
  serve(parentPort);
} else if (globalThis.WorkerGlobalScope) {
  // Not `globalThis`, which dnt would replace with a proxy that a browser refuses.
  reportEnd(self, "close");
  if (globalThis.Deno) reportEnd(globalThis.Deno, "exit");
  // The parent's error event lacks the error itself, and misses rejections.
  self.addEventListener("error", reportStray);
  self.addEventListener("unhandledrejection", reportStray);
  serve(self);
}
