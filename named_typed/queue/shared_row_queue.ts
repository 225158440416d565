import { checkOptions, wrongKind } from "../../internal/_check.ts";
import { contentsGetter } from "../../internal/_contents.ts";
import { INSPECT } from "../../internal/_inspect.ts";
import { signalOf } from "../../internal/_signal.ts";
import { familyOf } from "../_families.ts";
import type { Kind } from "../_layout.ts";
import { type Attempt, Line, NOT_YET } from "./_line.ts";
import { readRow } from "../_read_row.ts";
import { checkRingBuffer, newRingBuffer, Ring } from "./_ring.ts";
import type { Dtype } from "../dtype/dtype.ts";
import type {
  NamedTypedTuple,
  NamedTypedTupleFactory,
  RowInput,
} from "../tuple/types.ts";

const PUSH = "push a row";
const POP = "pop a row";

// Made inside the class, where the private fields can be read.
let showContents: ((queue: object) => void) | undefined;

/**
 * A bounded first-in, first-out queue of named typed tuples in shared memory, for
 * any number of threads at each end. Post its `buffer` to a worker, and open it
 * there with the same fields and dtype.
 *
 * Each row arrives once, whole, and in the order in which its producer pushed it.
 * Timeouts are in milliseconds, and by default there is none.
 *
 * @example
 * ```ts
 * import { namedTypedTuple, SharedRowQueue } from "@tuplekit/std/named-typed";
 * import { assertEquals } from "@std/assert";
 *
 * const Point = namedTypedTuple(["x", "y"]);
 * const producer = new SharedRowQueue(Point, { capacity: 16 });
 * const consumer = new SharedRowQueue(Point, { buffer: producer.buffer });
 *
 * await producer.push([1, 2]);
 * producer.close();
 * assertEquals((await consumer.pop())?.y, 2);
 * assertEquals(await consumer.pop(), undefined);
 * ```
 */
export class SharedRowQueue<F extends string, D extends Dtype = "float64"> {
  #kind: Kind;
  #ring: Ring;
  #pushes: Line;
  #pops: Line;
  #outgoing: number[] = [];

  /**
   * Makes a queue, or opens one that another thread made.
   *
   * @param factory Gives the fields and the dtype.
   * @param options The `capacity` in rows of a new queue, or the `buffer` of an existing one.
   */
  constructor(
    factory: NamedTypedTupleFactory<F, D>,
    options: { capacity: number } | { buffer: SharedArrayBuffer },
  ) {
    const action = "open a queue";
    const family = familyOf(factory, action);
    checkOptions(options, action);
    const { capacity, buffer: given } = options as {
      capacity?: number;
      buffer?: SharedArrayBuffer;
    };
    if ((given === undefined) === (capacity === undefined)) {
      throw wrongKind(
        action,
        "the options",
        "either { capacity } or { buffer }",
        options,
      );
    }
    const buffer = capacity === undefined
      ? given!
      : newRingBuffer(family, capacity, action);
    checkRingBuffer(family, buffer, action);
    this.#kind = family.kind(family.dtype);
    this.#ring = new Ring(family, buffer);
    this.#pushes = new Line(this.#ring.roomSignal);
    this.#pops = new Line(this.#ring.rowSignal);
    showContents ??= contentsGetter((queue) =>
      (queue as this).#ring.peek((queue as this).#kind.fields)
    );
    showContents(this);
  }

  /** The memory that holds the whole queue. */
  get buffer(): SharedArrayBuffer {
    return this.#ring.buffer;
  }

  /** The most rows that the queue holds at once. */
  get capacity(): number {
    return this.#ring.capacity;
  }

  /** The number of rows. Other threads may change it at any moment. */
  get size(): number {
    return this.#ring.size;
  }

  /** Whether any thread has closed the queue. */
  get closed(): boolean {
    return this.#ring.closed;
  }

  /** Whether the queue is closed and empty, so that no row will ever come. */
  get drained(): boolean {
    return this.#ring.drained;
  }

  /** Adds a row if there is room, and says whether it did. Throws a TypeError if closed. */
  tryPush(row: RowInput<F>): boolean {
    return this.#pushes.now(this.#putter(row)) === true;
  }

  /** Blocks until a row is added, or returns `false` on timeout. Throws a TypeError if closed. */
  pushSync(row: RowInput<F>, options?: { timeout?: number }): boolean {
    this.#ring.roomSignal.checkMayBlock(PUSH, "push");
    return this.#pushes.block(this.#putter(row), timeoutOf(options, PUSH)) ===
      true;
  }

  /** Waits until a row is added, or gives `false` on timeout. Rejects if closed or aborted. */
  async push(
    row: RowInput<F>,
    options?: { timeout?: number; signal?: AbortSignal },
  ): Promise<boolean> {
    return await this.#pushes.wait(
      this.#putter(row),
      timeoutOf(options, PUSH),
      signalOf(options ?? {}, PUSH),
    ) === true;
  }

  /** Removes the oldest row, if one is ready. */
  tryPop(): NamedTypedTuple<F, D> | undefined {
    return orUndefined(this.#pops.now(this.#take));
  }

  /** Blocks until there is a row. Returns `undefined` on timeout or once `drained`. */
  popSync(options?: { timeout?: number }): NamedTypedTuple<F, D> | undefined {
    this.#ring.rowSignal.checkMayBlock(POP, "pop");
    return orUndefined(this.#pops.block(this.#take, timeoutOf(options, POP)));
  }

  /** Waits for a row. Gives `undefined` on timeout or once `drained`, and rejects if aborted. */
  async pop(
    options?: { timeout?: number; signal?: AbortSignal },
  ): Promise<NamedTypedTuple<F, D> | undefined> {
    return orUndefined(
      await this.#pops.wait(
        this.#take,
        timeoutOf(options, POP),
        signalOf(options ?? {}, POP),
      ),
    );
  }

  /** Refuses further rows in every thread, and wakes all who wait. Rows inside can still be popped. */
  close(): void {
    this.#ring.close();
  }

  /** Pops rows, blocking for each, until the queue is drained. */
  *[Symbol.iterator](): IterableIterator<NamedTypedTuple<F, D>> {
    for (let row; (row = this.popSync());) yield row;
  }

  /** Pops rows, waiting for each, until the queue is drained. */
  async *[Symbol.asyncIterator](): AsyncIterableIterator<
    NamedTypedTuple<F, D>
  > {
    for (let row; (row = await this.pop());) yield row;
  }

  /** The queue without its rows, which are not this thread's to store. @internal */
  toJSON(): unknown {
    const keys = Object.keys(this).filter((key) => key !== "$contents");
    return Object.fromEntries(keys.map((key) => [key, this[key as "size"]]));
  }

  /** What `console.log` shows: the class, and no rows. @internal */
  [INSPECT](): unknown {
    const blank = Object.create(Object.getPrototypeOf(this), {
      [INSPECT]: { value: undefined },
    });
    return Object.assign(blank, this.toJSON());
  }

  /** Copies the row now, so the caller may reuse it while the push waits. */
  #putter(row: RowInput<F>): Attempt<true> {
    const values: number[] = [];
    readRow(row, this.#kind.fields, values, PUSH);
    return () => this.#ring.put(values) || NOT_YET;
  }

  #take: Attempt<NamedTypedTuple<F, D> | undefined> = () => {
    const ring = this.#ring;
    if (!ring.take(this.#outgoing)) return ring.drained ? undefined : NOT_YET;
    const row = new this.#kind.Class(this.#outgoing.length);
    for (let i = 0; i < row.length; i++) row[i] = this.#outgoing[i]!;
    return row as unknown as NamedTypedTuple<F, D>;
  };
}

function orUndefined<T>(result: T | typeof NOT_YET): T | undefined {
  return result === NOT_YET ? undefined : result;
}

function timeoutOf(
  options: { timeout?: number } | undefined,
  action: string,
): number {
  if (options === undefined) return Infinity;
  checkOptions(options, action);
  const { timeout = Infinity } = options;
  if (typeof timeout !== "number") {
    throw wrongKind(action, "the timeout", "a number", timeout);
  }
  if (timeout >= 0) return timeout;
  throw new RangeError(
    `Cannot ${action}: the timeout must be at least 0, got ${timeout}`,
  );
}
