type WaitAsync = (
  words: Int32Array,
  index: number,
  value: number,
) => { value: string | Promise<string> };

/**
 * A shared word on which threads sleep until something changes. Its lowest bit
 * says that someone may be asleep, so raising it costs one load when nobody is.
 * To miss no change: arm, look once more, and only then wait.
 */
export class Signal {
  #words: Int32Array;
  #index: number;
  #mayBlock = false;

  constructor(words: Int32Array, index: number) {
    this.#words = words;
    this.#index = index;
  }

  /** Announces a wait, and returns the ticket to wait with. */
  arm(): number {
    return Atomics.or(this.#words, this.#index, 1) | 1;
  }

  /** Wakes all who wait. If the exchange fails, another thread is doing so. */
  raise(): void {
    const seen = Atomics.load(this.#words, this.#index);
    if (
      seen & 1 &&
      Atomics.compareExchange(this.#words, this.#index, seen, seen + 1) === seen
    ) {
      Atomics.notify(this.#words, this.#index);
    }
  }

  /** Refuses a thread that cannot block, whether or not this call would have to. */
  checkMayBlock(action: string, instead: string): void {
    if (this.#mayBlock) return;
    try {
      Atomics.wait(this.#words, this.#index, 0, 0);
    } catch (cause) {
      throw new TypeError(
        `Cannot ${action}: this thread may not block, as on a browser's main thread (await ${instead} instead)`,
        { cause },
      );
    }
    this.#mayBlock = true;
  }

  /** Blocks until raised, or for `timeout` milliseconds. */
  wait(ticket: number, timeout: number): void {
    Atomics.wait(this.#words, this.#index, ticket, timeout);
  }

  /** Resolves when raised, or maybe sooner. */
  async waitAsync(ticket: number): Promise<void> {
    const { waitAsync } = Atomics as unknown as { waitAsync?: WaitAsync };
    if (!waitAsync) {
      for (
        let delay = 1;
        Atomics.load(this.#words, this.#index) === ticket;
        delay = Math.min(delay * 2, 16)
      ) {
        await new Promise((resolve) => setTimeout(resolve, delay));
      }
      return;
    }
    // A pending `waitAsync` does not keep Node's event loop alive. A timer does.
    const keepAlive = setInterval(() => {}, 100);
    await waitAsync(this.#words, this.#index, ticket).value;
    clearInterval(keepAlive);
  }
}
