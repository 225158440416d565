import { checkInteger, checkIterable } from "../../internal/_check.ts";
import { checkCount } from "../../internal/_limits.ts";
import { toArray } from "../../internal/_to_array.ts";
import { signalOf } from "../../internal/_signal.ts";

type Call<T, R> = (item: T, index: number, signal: AbortSignal) => R;

/** Makes a call report its outcome instead of failing. */
export function settling<T, R>(
  fn: Call<T, R>,
): Call<T, Promise<PromiseSettledResult<Awaited<R>>>> {
  return async (item, index, signal) => {
    try {
      return { status: "fulfilled", value: await fn(item, index, signal) };
    } catch (reason) {
      return { status: "rejected", reason };
    }
  };
}

/**
 * Calls `fn` for each item, at most `limit` at a time. The first failure or an
 * abort rejects at once, aborts the calls under way and closes the source.
 */
export function runLimited<T, R>(
  items: Iterable<T> | AsyncIterable<T>,
  fn: Call<T, R>,
  options: { limit?: number; signal?: AbortSignal },
  action: string,
): Promise<Awaited<R>[]> {
  return new Promise((resolve, reject) => {
    const signal = signalOf(options, action);
    const { limit = Infinity } = options;
    if (limit !== Infinity) checkInteger(limit, action, "the limit", 1);
    const isAsync =
      typeof (items as AsyncIterable<T>)?.[Symbol.asyncIterator] === "function";
    if (!isAsync) checkIterable(items, action);

    // With no limit all is read at once anyway, and an endless source then meets
    // the limit on items before its calls use up the memory.
    const source = isAsync
      ? (items as AsyncIterable<T>)[Symbol.asyncIterator]()
      : (limit === Infinity
        ? toArray(items as Iterable<T>, action)
        : items as Iterable<T>)[Symbol.iterator]();
    const results: Awaited<R>[] = [];
    // A signal for each call: listeners would pile up on a shared one.
    const running = new Set<AbortController>();
    let isReading = false;
    let isExhausted = false;
    let isOver = false;

    function onAbort(): void {
      fail(signal!.reason);
    }

    function end(): void {
      isOver = true;
      signal?.removeEventListener("abort", onAbort);
    }

    async function fail(reason: unknown): Promise<void> {
      if (isOver) return;
      end();
      reject(reason);
      for (const call of running) call.abort(reason);
      try {
        // A generator that aborts from within cannot be closed until it yields.
        if (isReading && !isAsync) await undefined;
        if (!isExhausted) await source.return?.();
      } catch {
        // As in `for...of`, the first error wins over one from closing.
      }
    }

    async function start(item: T): Promise<void> {
      const call = new AbortController();
      running.add(call);
      try {
        checkCount(results.length + 1, action);
        const index = results.push(undefined as Awaited<R>) - 1;
        results[index] = await fn(item, index, call.signal);
        running.delete(call);
        fill();
      } catch (error) {
        running.delete(call);
        fail(error);
      }
    }

    async function fill(): Promise<void> {
      if (isReading) return;
      isReading = true;
      try {
        while (!isOver && !isExhausted && running.size < limit) {
          const next = source.next();
          const step = isAsync ? await next : next as IteratorResult<T>;
          if (step.done) isExhausted = true;
          else if (!isOver) start(step.value);
        }
      } catch (error) {
        isExhausted = true;
        fail(error);
      }
      isReading = false;
      if (isExhausted && running.size === 0 && !isOver) {
        end();
        resolve(results);
      }
    }

    signal?.addEventListener("abort", onAbort);
    // Reading the source may have aborted it.
    if (signal?.aborted) onAbort();
    fill();
  });
}
