import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { check } from "../../internal/_test_values.ts";
import { equals } from "../../compare/equals.ts";
import { keyLists, ListMap } from "./_test_model.ts";
import { TupleMap } from "./tuple_map.ts";

interface Step {
  op: string;
  key: number;
  /** What the callback does to the map, for the operations that take one. */
  inside: Step[];
}

const OPS =
  "set set set get has delete delete getOrInsert update update compute forEach open next next fill drain clear"
    .split(" ");
const steps = (inside: fc.Arbitrary<Step[]>, maxLength: number) =>
  fc.array(
    fc.record({ op: fc.constantFrom(...OPS), key: fc.nat(200), inside }),
    { maxLength, size: "max" },
  );

/** Runs a script and returns everything that could be seen. */
function trace(map: ListMap, keys: unknown[], script: Step[]): unknown[] {
  const seen: unknown[] = [];
  const iterators = [map.entries()];
  const run = (script: Step[]): number => {
    for (const { op, key: n, inside } of script) {
      const key = keys[n % keys.length];
      let visits = 0;
      const actions: Record<string, () => unknown> = {
        set: () => void map.set(key, seen.length),
        get: () => map.get(key),
        has: () => map.has(key),
        delete: () => map.delete(key),
        getOrInsert: () => map.getOrInsert(key, n),
        update: () => map.update(key, (old) => seen.push(old) + run(inside)),
        compute: () =>
          map.getOrInsertComputed(
            key,
            (given) => seen.push(given) + run(inside),
          ),
        forEach: () =>
          map.forEach((value, at) =>
            seen.push([at, value]) && visits++ === n % 4 && run(inside)
          ),
        open: () => iterators.push(map.entries()),
        next: () => iterators[n % iterators.length]!.next().value,
        fill: () => keys.slice(0, n).forEach((each) => map.set(each, n)),
        drain: () => keys.slice(n % 5, n).forEach((each) => map.delete(each)),
        clear: () => map.clear(),
      };
      seen.push(actions[op]!(), map.size);
    }
    return seen.length;
  };
  run(script);
  return [
    ...seen,
    [...map.entries()],
    iterators.map((iterator) => [...iterator]),
  ];
}

Deno.test("TupleMap behaves as a list, under changes during iteration and from callbacks too", () => {
  check(
    fc.property(
      keyLists,
      steps(steps(fc.constant([]), 4), 60),
      (keys, script) => {
        const actual = trace(new TupleMap() as never, keys, script);
        assert(equals(actual, trace(new ListMap(), keys, script)));
      },
    ),
    400,
  );
});

Deno.test("TupleMap behaves as a Map of glued keys while it grows and shrinks over many pages", () => {
  const waves = fc.array(
    fc.tuple(
      fc.boolean(),
      fc.nat(6000),
      fc.nat(6000),
      fc.integer({ min: 1, max: 3 }),
    ),
    { minLength: 8, maxLength: 12 },
  );
  check(
    fc.property(
      fc.constantFrom("", "some long common prefix ".repeat(2)),
      waves,
      (prefix, waves) => {
        const map = new TupleMap<[string, number], number>();
        const native = new Map<string, number>();
        const iterators = [map.values(), native.values()];
        for (const [adding, from, count, step] of waves) {
          for (let i = from; i < from + count; i += step) {
            const key: [string, number] = [prefix + i % 97, i];
            if (adding) {
              assertEquals(
                map.set(key, i).size,
                native.set(key.join(), i).size,
              );
            } else assertEquals(map.delete(key), native.delete(key.join()));
            if (i % 7 === 0) {
              assertEquals(
                iterators[0]!.next().value,
                iterators[1]!.next().value,
              );
            }
          }
          assertEquals([...map].map(([key, value]) => [key.join(), value]), [
            ...native,
          ]);
          for (const [key, value] of map) assertEquals(map.get(key), value);
        }
      },
    ),
    12,
  );
});
