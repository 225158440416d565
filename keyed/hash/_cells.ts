import { startDepth } from "../../internal/_opt_in.ts";
import { equalsAt } from "../../compare/equals.ts";
import type { FlatKey } from "./_flat_key.ts";

const PAGE_BITS = 11;
const PAGE_SIZE = 2048;

function newPage(length: number): unknown[] {
  const page = new Array(length);
  // Without a dummy, the engine would keep a page of numbers in another form.
  page[0] = null;
  return page;
}

/**
 * The parts of a table's entries that are not words. Each entry has a run of cells:
 * its value, its key's refs, and last the key whole, if it has a typed array.
 *
 * The cells lie in pages, so that they grow without much copying, and past the
 * length of one array. A run lies wholly in one page, and is known by the number of
 * its first cell. One that is longer than a page gets a longer page to itself.
 */
export class Cells {
  #last = newPage(8);
  readonly #pages = [this.#last];
  /** How many cells of the last page are in use. */
  #used = 1;

  pageOf(run: number): unknown[] {
    return this.#pages[run >> PAGE_BITS]!;
  }

  /** The index of a run's first ref in its page. */
  firstRef(run: number): number {
    return (run & PAGE_SIZE - 1) + 1;
  }

  /** The index in its page at which a run ends, given the run that follows, or -1. */
  endOf(run: number, next: number): number {
    if (next < 0) return this.#used;
    return next >> PAGE_BITS === run >> PAGE_BITS
      ? next & PAGE_SIZE - 1
      : this.pageOf(run).length;
  }

  /** Adds a run of a value and `refs[from]` up to `refs[to]`, and returns it. */
  append(value: unknown, refs: unknown[], from: number, to: number): number {
    const count = 1 + to - from;
    if (this.#used + count > this.#last.length) this.#grow(count);
    const page = this.#last;
    const first = this.#used;
    page[first] = value;
    for (let i = 1; i < count; i++) page[first + i] = refs[from + i - 1];
    this.#used = first + count;
    return this.#pages.length - 1 << PAGE_BITS | first;
  }

  /** Makes room for a run: in a longer first page, or else in a new one. */
  #grow(count: number): void {
    const old = this.#last;
    const used = this.#used;
    if (used + count <= PAGE_SIZE) {
      const page = newPage(Math.min(PAGE_SIZE, (used + count) * 2 + 16));
      for (let i = 1; i < used; i++) page[i] = old[i];
      this.#pages[0] = this.#last = page;
    } else {
      this.#pages.push(this.#last = newPage(Math.max(PAGE_SIZE, 1 + count)));
      // Its length is where its last run ends.
      old.length = used;
      this.#used = 1;
    }
  }

  value(run: number): unknown {
    return this.#pages[run >> PAGE_BITS]![run & PAGE_SIZE - 1];
  }

  setValue(run: number, value: unknown): void {
    this.#pages[run >> PAGE_BITS]![run & PAGE_SIZE - 1] = value;
  }

  /** Whether a run has the refs of a key. It may call their `equals` methods. */
  hasRefs({ run, refs, refCount }: FlatKey): boolean {
    const page = this.#pages[run >> PAGE_BITS]!;
    const first = (run & PAGE_SIZE - 1) + 1;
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
