// A real program uses the library with keys of several kinds, which makes the
// engine compile slower, more general code. So do the benchmarks, before timing.
import { desc, sortBy, tuple, TupleMap } from "../mod.ts";

const KEYS: ((i: number) => unknown)[] = [
  (i) => [i % 50, i % 7],
  (i) => [i % 50 + 0.5, i % 7, 1],
  (
    i,
  ) => [`k${i % 50}`, `a string that is rather long, as a URL may be ${i % 7}`],
  (i) => tuple(i % 50, "frozen"),
  (i) => [[i % 50], new Date(i % 7), null],
  (i) => [desc(i % 50), i % 2 === 0],
  (i) => `text ${i % 50}`,
];

/** Runs TupleMap on keys of seven kinds. */
export function warmMaps(): void {
  for (const keyOf of KEYS) {
    const map = new TupleMap<unknown, number>();
    for (let i = 0; i < 5000; i++) {
      map.update(keyOf(i), i % 2 ? (n = 0) => n + 1 : (n = 0) => n - 1);
      map.set(keyOf(i + 1), map.get(keyOf(i + 2)) ?? 0);
      if (i % 5 === 0) map.delete(keyOf(i + 3));
    }
  }
}

/** Runs `sortBy` on keys of seven kinds. */
export function warmSorts(): void {
  const rows = Array.from({ length: 3000 }, (_, i) => i * 7919 % 3000);
  for (const keyOf of KEYS) sortBy(rows, keyOf);
}
