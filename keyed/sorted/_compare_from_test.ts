import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { check, twin, values } from "../../internal/_test_values.ts";
import { compare, desc } from "../../compare/mod.ts";
import { compareFrom, MOST_PARTS } from "./_compare_from.ts";
import { SortedSet } from "./sorted_set.ts";

// Halves of pairs too, which make whole ones where they meet.
const unit = fc.constantFrom(..."ab\0\ue000\uffff", "\ud83d", "\ude00");
const text = fc.array(unit, { maxLength: 4 }).map((units) => units.join(""));
const keys: fc.Arbitrary<unknown>[] = [
  values,
  fc.array(text, { maxLength: 2 }),
  fc.tuple(fc.nat(1), text, fc.nat(3)),
  fc.tuple(fc.nat(2).map(desc), text),
  fc.array(fc.nat(2), { maxLength: 5 }).map((n) => n[1] ? twin(n) : n),
];

Deno.test("compareFrom() agrees with compare() from wherever two outer keys agree", () => {
  for (const key of keys) {
    const lists = fc.array(key, { minLength: 12, maxLength: 12 });
    check(
      fc.property(lists, (list) => {
        list.sort(compare);
        for (const sought of list.filter(Array.isArray)) {
          const results = list.map((key) => compareFrom(key, sought, 0));
          const signs = list.map((key) => compare(key, sought));
          for (let low = 0; signs[low]! < 0; low++) {
            for (let high = 11; signs[high]! > 0; high--) {
              const from = Math.min(-results[low]!, results[high]!) - 1;
              for (let i = low; i <= high; i++) {
                const result = compareFrom(list[i], sought, from);
                assert(Math.sign(result) === signs[i]);
              }
            }
          }
        }
      }),
      150,
    );
  }
});

Deno.test("the search among array keys finds what the plain search does", () => {
  const plain = { compare: (a: unknown, b: unknown) => compare(a, b) };
  for (const key of keys) {
    const members = fc.sample(key, { seed: 1, numRuns: 3000 });
    const [fast, slow] = [
      new SortedSet(members),
      new SortedSet(members, plain),
    ];
    assert(compare([...fast], [...slow]) === 0);
    check(fc.property(key, (probe) => {
      assertEquals(
        [fast.has(probe), fast.rank(probe)],
        [slow.has(probe), slow.rank(probe)],
      );
    }));
  }
});

Deno.test("the search among array keys does not read a shared start at every step", () => {
  const keyOf = (n: number) => ["a", "b", "c", "d", "e", "f", n];
  const set = new SortedSet(Array.from({ length: 20_000 }, (_, n) => keyOf(n)));
  const reads = [0, 0, 0, 0, 0, 0, 0];
  const counting = new Proxy(keyOf(9876), {
    get(target, name) {
      if (/^\d$/.test(String(name))) reads[Number(name)]!++;
      return Reflect.get(target, name);
    },
  });
  assert(set.has(counting));
  assert(reads[0]! * 2 < reads[6]!, `${reads}`);
});

Deno.test("the search takes keys of very many parts", () => {
  for (const length of [MOST_PARTS - 1, 600_000]) {
    const keyOf = (n: number) => new Array(length).fill(0).concat(n);
    const set = new SortedSet([2, 4, 0, 1, 3].map(keyOf));
    assertEquals([1, 3, 2.5].map((n) => set.rank(keyOf(n))), [1, 3, 3]);
  }
});

Deno.test("the search takes texts that differ only after thousands of units", () => {
  const keys = [4094, 4095, 4096, 4097, 9000].flatMap((length) =>
    [..."abc"].map((end) => ["x".repeat(length) + end, 0])
  );
  const set = new SortedSet(keys.toReversed());
  assertEquals(keys.map((key) => set.rank(key)), [...keys.keys()]);
});
