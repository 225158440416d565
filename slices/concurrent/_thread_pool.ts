import { checkInteger, wrongKind } from "../../internal/_check.ts";
import { signalOf } from "../../internal/_signal.ts";
import { coreCount, type Reply, startThread, type Thread } from "./_thread.ts";

/** Enough that threads finish together, and few enough that messages cost little. */
const CHUNKS_PER_THREAD = 32;

/**
 * Cuts items into chunks, has the threads work through them, and gives each
 * chunk's answer in order.
 */
export type RunChunks = <A>(
  items: readonly unknown[],
  chunkSize?: number,
) => Promise<A[]>;

/** Lends `use` some threads, started as needed and stopped however it ends. */
export async function withThreads<R>(
  kind: "map" | "filter" | "reduce",
  fn: { module: URL | string; export?: string },
  options: { threads?: number; chunkSize?: number; signal?: AbortSignal },
  use: (run: RunChunks) => Promise<R>,
): Promise<R> {
  const action = `${kind} in parallel`;
  const address = addressOf(fn, action);
  const signal = signalOf(options, action);
  const { threads: limit = coreCount(), chunkSize } = options;
  checkInteger(limit, action, "threads", 1);
  if (chunkSize !== undefined) checkInteger(chunkSize, action, "chunkSize", 1);

  const threads: Thread[] = [];
  const waiting: ((value: unknown) => void)[] = [];
  let isOver = false;
  let fail: (reason: unknown) => void;
  const failure = new Promise<never>((_, reject) => fail = reject);
  const onAbort = () => fail(signal!.reason);

  function ask(id: number, items: unknown[], start: number): Promise<unknown> {
    const thread = threads[id] ??= startThread((reply) => {
      if (isOver) return;
      if ("value" in reply) waiting[id]!(reply.value);
      else fail(errorOf(reply, action));
    });
    try {
      thread.post({ ...address, kind, items, start });
    } catch (cause) {
      const what = kind === "reduce"
        ? "the initial value or an item"
        : "an item";
      throw new TypeError(
        `Cannot ${action}: ${what} cannot be copied to a thread (${
          (cause as Error).message
        })`,
        { cause },
      );
    }
    return new Promise((resolve) => waiting[id] = resolve);
  }

  async function run<A>(
    items: readonly unknown[],
    size = chunkSize ?? Math.ceil(items.length / limit / CHUNKS_PER_THREAD),
  ): Promise<A[]> {
    if (items.length === 0) return [];
    const answers = new Array<A>(Math.ceil(items.length / size));
    let next = 0;
    async function feed(id: number): Promise<void> {
      while (next < answers.length && !isOver) {
        const chunk = next++;
        const start = chunk * size;
        const part = items.slice(start, start + size);
        answers[chunk] = await ask(id, part, start) as A;
      }
    }
    const length = Math.min(limit, answers.length);
    await Promise.all(Array.from({ length }, (_, id) => feed(id)));
    return answers;
  }

  signal?.addEventListener("abort", onAbort);
  try {
    return await Promise.race([failure, use(run)]);
  } finally {
    isOver = true;
    signal?.removeEventListener("abort", onAbort);
    await Promise.all(threads.map((thread) => thread.stop()));
  }
}

function addressOf(
  fn: { module: URL | string; export?: string },
  action: string,
): { module: string; name: string } {
  if (typeof fn !== "object" || fn === null || fn.module === undefined) {
    const wanted = "named as { module, export }, for threads to import";
    throw wrongKind(action, "the function", wanted, fn);
  }
  const { module, export: name = "default" } = fn;
  if (typeof name !== "string") {
    throw wrongKind(action, "the export", "a string", name);
  }
  try {
    return { module: new URL(module).href, name };
  } catch {
    const wanted =
      'an absolute URL, as new URL("./file.js", import.meta.url) or pathToFileURL(path) is';
    throw wrongKind(action, "the module", wanted, module);
  }
}

function errorOf(
  reply: Exclude<Reply, { value: unknown }>,
  action: string,
): unknown {
  if ("died" in reply) {
    return new Error(
      `Cannot ${action}: a thread died (${reply.died})`,
      "cause" in reply ? { cause: reply.cause } : {},
    );
  }
  const { error, fields } = reply as { error: Error; fields: object };
  // Only errors have fields. `instanceof` would fail in a realm such as Jest's.
  if ("name" in fields) {
    for (const [key, value] of Object.entries(fields)) {
      if (Reflect.get(error, key) !== value) Reflect.set(error, key, value);
    }
    // The one built-in class that cloning does not keep.
    if (error.name === "AggregateError" && "errors" in error) {
      Object.setPrototypeOf(error, AggregateError.prototype);
    }
  }
  return error;
}
