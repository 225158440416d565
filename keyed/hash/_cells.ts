import { startDepth } from "../../internal/_opt_in.ts";
import { equalsAt } from "../../compare/equals.ts";
import type { FlatKey } from "./_flat_key.ts";

const PAGE_BITS = 13;
const PAGE_SIZE = 8192;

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
    return this.#pages[run >> PAGE_BITS]!;
  }

  /** The index of a run's first ref in its page. */
  firstRef(run: number): number {
    return (run & PAGE_SIZE - 1) + 1;
  }

  /** The index in its page at which a run ends, given the run that follows, or -1. */
  endOf(run: number, next: number): number {
    return next >> PAGE_BITS === run >> PAGE_BITS
      ? next & PAGE_SIZE - 1
      : this.pageOf(run).length;
  }

  /** Adds a run of a value and `refs[from]` up to `refs[to]`, and returns it. */
  append(value: unknown, refs: unknown[], from: number, to: number): number {
    const pages = this.#pages;
    if (pages[pages.length - 1]!.length >= PAGE_SIZE) pages.push([null]);
    const page = pages[pages.length - 1]!;
    const run = pages.length - 1 << PAGE_BITS | page.length;
    page.push(value);
    for (let i = from; i < to; i++) page.push(refs[i]);
    return run;
  }

  value(run: number): unknown {
    return this.#pages[run >> PAGE_BITS]![run & PAGE_SIZE - 1];
  }

  setValue(run: number, value: unknown): void {
    this.#pages[run >> PAGE_BITS]![run & PAGE_SIZE - 1] = value;
  }

  /** Whether a run has the refs of a key. It may call their `equals` methods. */
  hasRefs(run: number, { refs, refCount }: FlatKey): boolean {
    const page = this.#pages[run >> PAGE_BITS]!;
    const first = (run & PAGE_SIZE - 1) + 1;
    for (let i = 0; i < refCount; i++) {
      const ref = page[first + i];
      if (refs[i] !== ref && !equalsAt(refs[i], ref, startDepth)) return false;
    }
    return true;
  }
}
