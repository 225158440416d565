// An engine remembers the classes seen at each `a[i]` in the source, and past four
// it falls back on a generic look-up that is many times slower. Closures made from
// one function share that memory, so one accessor for all factories would soon be
// slow for all. The copies below are the same on purpose: each has its own memory.
import { ORDER, type Tuple } from "../_layout.ts";

/** Makes the accessor of a tuple's field, given its place among those declared. */
export type FieldAccess = (field: number) => {
  get(this: Tuple): number;
  set(this: Tuple, value: number): void;
};

// deno-fmt-ignore
const FIELD_COPIES: readonly FieldAccess[] = [
  (f) => ({ get() { return this[this[ORDER].places[f]!]!; }, set(n) { this[this[ORDER].places[f]!] = n; } }),
  (f) => ({ get() { return this[this[ORDER].places[f]!]!; }, set(n) { this[this[ORDER].places[f]!] = n; } }),
  (f) => ({ get() { return this[this[ORDER].places[f]!]!; }, set(n) { this[this[ORDER].places[f]!] = n; } }),
  (f) => ({ get() { return this[this[ORDER].places[f]!]!; }, set(n) { this[this[ORDER].places[f]!] = n; } }),
  (f) => ({ get() { return this[this[ORDER].places[f]!]!; }, set(n) { this[this[ORDER].places[f]!] = n; } }),
  (f) => ({ get() { return this[this[ORDER].places[f]!]!; }, set(n) { this[this[ORDER].places[f]!] = n; } }),
  (f) => ({ get() { return this[this[ORDER].places[f]!]!; }, set(n) { this[this[ORDER].places[f]!] = n; } }),
  (f) => ({ get() { return this[this[ORDER].places[f]!]!; }, set(n) { this[this[ORDER].places[f]!] = n; } }),
  (f) => ({ get() { return this[this[ORDER].places[f]!]!; }, set(n) { this[this[ORDER].places[f]!] = n; } }),
  (f) => ({ get() { return this[this[ORDER].places[f]!]!; }, set(n) { this[this[ORDER].places[f]!] = n; } }),
  (f) => ({ get() { return this[this[ORDER].places[f]!]!; }, set(n) { this[this[ORDER].places[f]!] = n; } }),
  (f) => ({ get() { return this[this[ORDER].places[f]!]!; }, set(n) { this[this[ORDER].places[f]!] = n; } }),
  (f) => ({ get() { return this[this[ORDER].places[f]!]!; }, set(n) { this[this[ORDER].places[f]!] = n; } }),
  (f) => ({ get() { return this[this[ORDER].places[f]!]!; }, set(n) { this[this[ORDER].places[f]!] = n; } }),
  (f) => ({ get() { return this[this[ORDER].places[f]!]!; }, set(n) { this[this[ORDER].places[f]!] = n; } }),
  (f) => ({ get() { return this[this[ORDER].places[f]!]!; }, set(n) { this[this[ORDER].places[f]!] = n; } }),
];

let turn = 0;

/**
 * The access for a new class of tuples: the copies in turn. The first is kept for
 * parts, since `filter` and `slice` can make countless classes.
 */
export function fieldAccess(isPart: boolean): FieldAccess {
  return FIELD_COPIES[isPart ? 0 : 1 + turn++ % (FIELD_COPIES.length - 1)]!;
}
