import { startDepth } from "../../internal/_opt_in.ts";
import { equalsAt } from "../../compare/equals.ts";
import type { FlatKey } from "./_flat_key.ts";

const enum Page {
  BITS = 13,
  SIZE = 1 << BITS,
}

/**
 * The parts of a table's entries that are not words. Each entry has a run of cells:
 * its value, its key's refs, and last the key whole, if it has a typed array.
 *
 * The cells lie in pages, so that they grow without much copying, and past the
 * length of one array. A run lies wholly in the page where it starts, which it may
 * stretch, and is known by the number of its first cell.
 */
export class Cells {
  // A page starts with a dummy, or the engine would keep numbers in another form.
  readonly #pages: unknown[][] = [[null]];

  pageOf(run: number): unknown[] {
    return this.#pages[run >> Page.BITS]!;
  }

  /** The index of a run's value in its page. Its refs follow. */
  start(run: number): number {
    return run & Page.SIZE - 1;
  }

  /** Adds a run of a value and `refs[from]` up to `refs[to]`, and returns it. */
  append(value: unknown, refs: unknown[], from: number, to: number): number {
    const pages = this.#pages;
    let page = pages[pages.length - 1]!;
    if (page.length >= Page.SIZE) pages.push(page = [null]);
    const run = pages.length - 1 << Page.BITS | page.length;
    page.push(value);
    for (let i = from; i < to; i++) page.push(refs[i]);
    return run;
  }

  value(run: number): unknown {
    return this.pageOf(run)[run & Page.SIZE - 1];
  }

  setValue(run: number, value: unknown): void {
    this.pageOf(run)[run & Page.SIZE - 1] = value;
  }

  /** Replaces the refs of a key that was found by the run's own, equal ones. */
  lendRefs({ refs, refCount, run }: FlatKey): void {
    const page = this.pageOf(run);
    const first = this.start(run) + 1;
    for (let i = 0; i < refCount; i++) refs[i] = page[first + i];
  }

  /** Whether a run has the refs of a key. It may call their `equals` methods. */
  hasRefs({ refs, refCount, run }: FlatKey): boolean {
    const page = this.pageOf(run);
    const first = this.start(run) + 1;
    for (let i = 0; i < refCount; i++) {
      const ref = refs[i];
      const ours = page[first + i];
      if (typeof ref === "string") {
        if (ref !== ours) return false;
      } else if (!equalsAt(ref, ours, startDepth)) return false;
    }
    return true;
  }
}
