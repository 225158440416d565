// One face for web workers (Deno, browsers) and worker_threads (Node, Bun).
import { newWebWorker, workerUrl } from "../worker_file.ts";

/** What _worker.js answers. */
export type Reply =
  | { value: unknown }
  | { error: unknown; fields: object }
  | { died: string; cause?: unknown };

/** What a thread on Node printed. */
interface Output {
  stream: "stdout" | "stderr";
  chunk: Uint8Array;
}

/** A running _worker.js. */
export interface Thread {
  post(message: object): void;
  /** Ends the thread, and waits for that where the runtime tells of it. */
  stop(): Promise<unknown> | void;
}

interface NodeWorker {
  on<T>(event: string, listener: (value: T) => void): void;
  postMessage(message: unknown): void;
  terminate(): Promise<unknown>;
}

interface NodeProcess {
  stdout: { write(chunk: Uint8Array): void };
  stderr: { write(chunk: Uint8Array): void };
  execArgv: string[];
  getBuiltinModule(id: "node:os"): { availableParallelism(): number };
  getBuiltinModule(id: "node:worker_threads"): {
    Worker: new (source: URL | string, options?: object) => NodeWorker;
  };
}

/** `getBuiltinModule` needs no import, which bundlers would try to resolve. */
function nodeProcess(): NodeProcess | undefined {
  // dnt-shim-ignore
  const host = globalThis as { Deno?: unknown; process?: Partial<NodeProcess> };
  // Deno has worker_threads too, but only its web workers load from a server.
  return !host.Deno && host.process?.getBuiltinModule
    ? host.process as NodeProcess
    : undefined;
}

/** How many threads can run at once. */
export function coreCount(): number {
  return nodeProcess()?.getBuiltinModule("node:os").availableParallelism() ??
    (globalThis.navigator?.hardwareConcurrency || 1);
}

/** Starts a thread. Its death comes as a reply too. */
export function startThread(onReply: (reply: Reply) => void): Thread {
  const node = nodeProcess();
  return node ? startNodeThread(node, onReply) : startWebThread(onReply);
}

const UNREADABLE = "its answer could not be read";

function startNodeThread(
  node: NodeProcess,
  onReply: (reply: Reply) => void,
): Thread {
  const { Worker } = node.getBuiltinModule("node:worker_threads");
  const url = workerUrl();
  // A worker inherits --input-type, under which Node refuses to start from a file.
  const worker = node.execArgv.some((flag) => flag.startsWith("--input-type"))
    ? new Worker(new URL(`data:text/javascript,${encodeURI(importOf(url))}`))
    : new Worker(url);
  worker.on("message", (message: Reply | Output) => {
    if ("stream" in message) node[message.stream].write(message.chunk);
    else onReply(message);
  });
  worker.on("messageerror", (cause) => onReply({ died: UNREADABLE, cause }));
  worker.on("error", (cause?: Error) => {
    onReply({ died: cause?.message ?? "it threw an error", cause });
  });
  worker.on("exit", (code) => onReply({ died: `it exited with code ${code}` }));
  return {
    post: (message) => worker.postMessage(message),
    stop: () => worker.terminate(),
  };
}

function startWebThread(onReply: (reply: Reply) => void): Thread {
  let worker: Worker;
  let blobUrl: string | undefined;
  try {
    worker = newWebWorker();
  } catch (error) {
    if ((error as Error).name !== "SecurityError") throw error;
    // A page cannot start a worker from a CDN, but its own worker may import one.
    const source = importOf(workerUrl());
    blobUrl = URL.createObjectURL(
      new Blob([source], { type: "text/javascript" }),
    );
    worker = new Worker(blobUrl, { type: "module" });
  }
  worker.onmessage = (event) => onReply(event.data);
  worker.onmessageerror = () => onReply({ died: UNREADABLE });
  worker.onerror = (event) => {
    event.preventDefault();
    onReply({ died: event.message || "its script could not be loaded" });
  };
  // Deno's `terminate` does not interrupt running code, so the worker also looks
  // at this flag between items.
  // dnt-shim-ignore
  const stopped = "Deno" in globalThis
    ? new Int32Array(new SharedArrayBuffer(4))
    : undefined;
  return {
    post: (message) => worker.postMessage({ ...message, stopped }),
    stop(): void {
      if (stopped) Atomics.store(stopped, 0, 1);
      worker.terminate();
      if (blobUrl) URL.revokeObjectURL(blobUrl);
    },
  };
}

function importOf(url: URL): string {
  return `import ${JSON.stringify(url.href)};`;
}
