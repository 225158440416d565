// SortedMap and SortedSet side by side with a sorted list, three levels deep.
import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { check, values } from "../../internal/_test_values.ts";
import { compare, equals } from "../../compare/mod.ts";
import { SortedMap } from "./sorted_map.ts";
import { SortedSet } from "./sorted_set.ts";

type Order = (a: unknown, b: unknown) => number;
type Queries = Pick<SortedSet<unknown>, "countBetween" | "rank">;

const backwards: Order = (a, b) => compare(b, a);
const text = fc.string({ unit: fc.constantFrom(..."ab\0😀"), maxLength: 3 });
const whole = fc.tuple(fc.nat(9), text, fc.nat(40));
const short = fc.tuple(whole, fc.nat(2)).map(([key, n]) => key.slice(0, n));
const key = fc.oneof({ weight: 4, arbitrary: whole }, short, text, values);
const bound = fc.option(fc.oneof(whole, short, key), { nil: undefined });
const position = fc.option(
  fc.oneof(fc.integer({ min: -6000, max: 6000 }), fc.double({ noNaN: true })),
  { nil: undefined },
);
const paging = fc.record({ reverse: fc.boolean(), after: bound });
const FIRST_KEYS = fc.sample(key, { seed: 1, numRuns: 12_000 }).sort(compare)
  .filter((key, i, all) => !equals(key, all[i - 1]));

function begins(key: unknown, items: unknown): key is unknown[] {
  const [a, b] = [key, items].map((x) =>
    Array.isArray(x) || x instanceof Float64Array ? Array.from(x) : undefined
  );
  return !!a && !!b && equals(a.slice(0, b.length), b);
}

/** The two collections, with each key for its own value, and their model. */
class Subjects {
  readonly map: SortedMap<unknown, unknown>;
  readonly set: SortedSet<unknown>;
  list: unknown[];

  constructor(readonly order: Order, keys: unknown[]) {
    const options = { compare: order };
    this.map = new SortedMap(keys.map((key) => [key, key]), options);
    this.set = new SortedSet(keys, options);
    this.list = keys;
  }

  add(key: unknown): void {
    this.map.set(key, key);
    this.set.add(key);
    const at = this.rank(key);
    const isThere = at < this.list.length && equals(this.list[at], key);
    if (!isThere) this.list = this.list.toSpliced(at, 0, key);
  }

  rank(key: unknown): number {
    return this.list.findLastIndex((k) => this.order(k, key) < 0) + 1;
  }

  /** Checks that both tell how many keys they remove, and drops those from the list. */
  remove(gone: unknown[], fromMap: unknown, fromSet: unknown): void {
    assertEquals([fromMap, fromSet].map(Number), [gone.length, gone.length]);
    const objects = new Set(gone);
    this.list = this.list.filter((key) => !objects.has(key));
  }

  isBetween(key: unknown, low: unknown, high: unknown): boolean {
    return (low === undefined || this.order(key, low) >= 0) &&
      (high === undefined || this.order(key, high) <= 0 ||
        (this.order === compare && begins(key, high)));
  }

  deleteBetween(low: unknown, high: unknown): void {
    this.remove(
      this.list.filter((key) => this.isBetween(key, low, high)),
      this.map.deleteBetween(low, high),
      this.set.deleteBetween(low, high),
    );
  }

  /** The keys that pass a test, in the direction of a scan and past its cursor. */
  page(
    test: (key: unknown) => boolean,
    { reverse, after }: { reverse?: boolean; after?: unknown },
  ): unknown[] {
    const way = reverse ? -1 : 1;
    const keys = this.list.filter((key) =>
      test(key) && (after === undefined || this.order(key, after) * way > 0)
    );
    return reverse ? keys.reverse() : keys;
  }

  assertNumber(ask: (subject: Queries) => number, expected: number): void {
    assertEquals([ask(this.map), ask(this.set)], [expected, expected]);
  }

  assertKeys(ask: Scan, expected: unknown[]): void {
    assert(equals([...ask(this.set)], expected));
    assert(equals([...ask(this.map)], expected.map((key) => [key, key])));
  }
}

type Scan = (
  subject: SortedMap<unknown, unknown> | SortedSet<unknown>,
) => IterableIterator<unknown>;

/** A scan, and what tells the keys that it may give. */
interface Query {
  scan: Scan;
  options: { reverse?: boolean; after?: unknown };
  testFor(subjects: Subjects): (key: unknown) => boolean;
}

const query: fc.Arbitrary<Query> = fc.oneof(
  fc.tuple(bound, bound, paging).map(([low, high, options]): Query => ({
    scan: (subject) => subject.between(low, high, options),
    options,
    testFor: (subjects) => (key) => subjects.isBetween(key, low, high),
  })),
  fc.tuple(short, text, fc.boolean(), fc.option(whole, { nil: undefined }))
    .map(([items, startsWith, reverse, after]): Query => ({
      scan: (subject) => subject.prefix(items, { startsWith, reverse, after }),
      options: { reverse, after },
      testFor: () => (key) =>
        begins(key, items) && typeof key[items.length] === "string" &&
        (key[items.length] as string).startsWith(startsWith),
    })),
  fc.tuple(text, paging).map(([start, options]): Query => ({
    scan: (subject) => subject.prefix(start, options),
    options,
    testFor: () => (key) => typeof key === "string" && key.startsWith(start),
  })),
  fc.tuple(position, position).map(([start, end]): Query => ({
    scan: (subject) => subject.slice(start, end),
    options: {},
    testFor({ list, order }) {
      const keys = list.slice(start, end);
      return (key) =>
        keys.length > 0 && order(key, keys[0]) >= 0 &&
        order(key, keys.at(-1)) <= 0;
    },
  })),
);

const change: fc.Arbitrary<(subjects: Subjects) => void> = fc.oneof(
  fc.array(key).map((keys) => (s: Subjects) => keys.forEach((k) => s.add(k))),
  key.map((key) => (s: Subjects) =>
    s.remove(
      s.list.filter((other) => equals(other, key)),
      s.map.delete(key),
      s.set.delete(key),
    )
  ),
  // Runs of all lengths, between keys that are there, and then whole prefixes.
  fc.tuple(fc.nat(), fc.nat(900)).map(([n, count]) => (s: Subjects) => {
    const run = s.list.slice(n % (s.list.length + 1)).slice(0, count + 1);
    if (run.length > 0) s.deleteBetween(run[0], run.at(-1));
  }),
  fc.tuple(fc.nat(9), text).map((p) => (s: Subjects) => s.deleteBetween(p, p)),
);

for (const order of [compare, backwards]) {
  const keys = order === compare ? FIRST_KEYS : FIRST_KEYS.toReversed();
  const name = order === compare ? "compare" : "a comparator";

  Deno.test(`positions, counts and scans by ${name} agree with a sorted list`, () => {
    // More than two levels can hold.
    assert(keys.length > 64 * 64);
    const step = fc.tuple(change, query, key, bound, bound, fc.nat());
    check(
      fc.property(fc.array(step, { minLength: 8 }), bound, (steps, last) => {
        const subjects = new Subjects(order, keys);
        for (const [change, query, probe, low, high, n] of steps) {
          change(subjects);
          const { list, map, set } = subjects;
          const page = subjects.page(query.testFor(subjects), query.options);
          subjects.assertKeys(query.scan, page);
          subjects.assertNumber((s) => s.rank(probe), subjects.rank(probe));
          subjects.assertNumber(
            (s) => s.countBetween(low, high),
            list.filter((key) => subjects.isBetween(key, low, high)).length,
          );
          const index = n % (list.length * 3 + 1) -
            Math.ceil(list.length * 1.5);
          assert(equals(set.at(index), list.at(index)));
          assert(equals(map.at(index)?.[1], list.at(index)));
        }
        subjects.deleteBetween(last, undefined);
        subjects.assertKeys((s) => s[Symbol.iterator](), subjects.list);
      }),
      10,
    );
  });

  Deno.test(`scans by ${name} go on from their last key, whatever changes`, () => {
    const steps = fc.array(fc.tuple(change, fc.nat(70)), { minLength: 4 });
    check(
      fc.property(query, steps, ({ scan, options, testFor }, steps) => {
        const subjects = new Subjects(order, keys);
        const test = testFor(subjects);
        const [entries, members] = [scan(subjects.map), scan(subjects.set)];
        let { after } = options;
        for (const [change, count] of steps) {
          change(subjects);
          const ahead = subjects.page(test, { ...options, after });
          for (let i = 0; i < count; i++) {
            const [entry, member] = [entries.next(), members.next()];
            const done = i === ahead.length;
            assertEquals([entry.done, member.done], [done, done]);
            if (done) return;
            after = ahead[i];
            assert(
              equals([entry.value, member.value], [[after, after], after]),
            );
            // The model takes this key for no cursor.
            if (after === undefined) return;
          }
        }
      }),
      30,
    );
  });
}
