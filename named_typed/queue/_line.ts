import type { Signal } from "./_signal.ts";

/** What an attempt returns when it has to wait. */
export const NOT_YET: unique symbol = /* @__PURE__ */ Symbol("not yet");

/** A push or a pop that never waits. */
export type Attempt<T> = () => T | typeof NOT_YET;

/** `setTimeout` takes a longer delay for none at all. */
const LONGEST_DELAY = 2_147_483_647;

/** A waiting call. `run` tries it and returns whether it is over. */
interface Waiter {
  run(): boolean;
  before?: Waiter;
  after?: Waiter;
}

/** One thread's calls at one end of a queue, served in the order they were made. */
export class Line {
  #signal: Signal;
  #first: Waiter | undefined;
  #last: Waiter | undefined;
  #serving = false;

  constructor(signal: Signal) {
    this.#signal = signal;
  }

  /** Makes an attempt, unless earlier calls still have to wait. */
  now<T>(attempt: Attempt<T>): T | typeof NOT_YET {
    return this.#flush() ? attempt() : NOT_YET;
  }

  /** Blocks until an attempt succeeds or the time is up. */
  block<T>(attempt: Attempt<T>, timeout: number): T | typeof NOT_YET {
    let result = this.now(attempt);
    if (result !== NOT_YET) return result;
    const deadline = performance.now() + timeout;
    for (;;) {
      const ticket = this.#signal.arm();
      result = this.now(attempt);
      const left = deadline - performance.now();
      if (result !== NOT_YET || left <= 0) return result;
      this.#signal.wait(ticket, left);
    }
  }

  /** As `block`, but leaves the thread free. A call that gives up has no effect. */
  wait<T>(
    attempt: Attempt<T>,
    timeout: number,
    abort?: AbortSignal,
  ): T | typeof NOT_YET | Promise<T | typeof NOT_YET> {
    abort?.throwIfAborted();
    const result = this.now(attempt);
    if (result !== NOT_YET || timeout === 0) return result;

    return new Promise((resolve, reject) => {
      let timer: ReturnType<typeof setTimeout> | undefined;
      const leave = () => {
        clearTimeout(timer);
        abort?.removeEventListener("abort", onAbort);
        this.#remove(waiter);
      };
      const onAbort = () => {
        leave();
        reject(abort!.reason);
      };
      const countDown = (left: number) => {
        timer = setTimeout(() => {
          if (left > LONGEST_DELAY) return countDown(left - LONGEST_DELAY);
          leave();
          resolve(NOT_YET);
        }, Math.min(left, LONGEST_DELAY));
      };
      const waiter: Waiter = {
        run() {
          try {
            const result = attempt();
            if (result === NOT_YET) return false;
            resolve(result);
          } catch (error) {
            reject(error);
          }
          leave();
          return true;
        },
      };
      if (timeout !== Infinity) countDown(timeout);
      abort?.addEventListener("abort", onAbort);
      this.#append(waiter);
    });
  }

  #append(waiter: Waiter): void {
    waiter.before = this.#last;
    if (this.#last) this.#last.after = waiter;
    else this.#first = waiter;
    this.#last = waiter;
    if (!this.#serving) this.#serve();
  }

  #remove({ before, after }: Waiter): void {
    if (before) before.after = after;
    else this.#first = after;
    if (after) after.before = before;
    else this.#last = before;
    // Ends the sleep in `#serve`, which would keep the process alive for nobody.
    if (!this.#first) this.#signal.raise();
  }

  /** Serves the waiting calls that can go on, and returns whether all did. */
  #flush(): boolean {
    while (this.#first) if (!this.#first.run()) return false;
    return true;
  }

  async #serve(): Promise<void> {
    this.#serving = true;
    while (!this.#flush()) {
      const ticket = this.#signal.arm();
      if (!this.#flush()) await this.#signal.waitAsync(ticket);
    }
    this.#serving = false;
  }
}
