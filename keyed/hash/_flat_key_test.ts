// A table compares words only when the hashes agree, so its own tests rarely do.
import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import fc from "fast-check";
import { check, Money, twin, values } from "../../internal/_test_values.ts";
import { equals } from "../../compare/equals.ts";
import { EntryList } from "./_entry_list.ts";
import { flatten } from "./_flat_key.ts";
import { TupleMap } from "./tuple_map.ts";

/** Whether a key finds the entry of another with its hash, in a short list and in a long one. */
function matches(a: unknown, b: unknown) {
  const entries = new EntryList();
  const [sought, stored] = [flatten(a), flatten(b)];
  sought.hash = stored.hash;
  entries.append(stored, 0);
  sought.version = entries.version;
  const found = entries.scan(sought) === 0;
  entries.grow(0);
  assertEquals(entries.tryAt(0, sought), found);
  return found;
}

Deno.test("flat keys match exactly when the keys are equal, and read back", () => {
  check(fc.property(values, values, (a, b) => {
    assertEquals(matches(a, b), equals(a, b));
    assert(matches(a, twin(a)));
    assertEquals(flatten(a).hash, flatten(twin(a)).hash);
    assert(equals(flatten(a).read(true), a));
  }));
});

Deno.test("flat keys tell apart the same items in other brackets, and the same bits in other kinds", () => {
  const keys = [5, [5], [[5]], [[5], 6], [[5, 6]], [5, [6]], [5, 6], [], 0, 0n]
    .concat([null, undefined, false, true, "", new Date(0), 2 ** 40] as never[])
    .concat([new Date(2 ** 40), 1n, Number.MIN_VALUE] as never[]);
  for (const a of keys) {
    for (const b of keys) assertEquals(matches(a, b), a === b);
  }
});

Deno.test("flat keys keep every bit of a number or a bigint, in words of 31 bits", () => {
  const edge = fc.tuple(
    fc.nat(65),
    fc.integer({ min: -2, max: 2 }),
    fc.boolean(),
  )
    .map(([power, off, down]) =>
      (down ? -1n : 1n) * 2n ** BigInt(power) + BigInt(off)
    );
  check(
    fc.property(fc.oneof(edge, edge.map(Number), fc.double()), (part) => {
      const flat = flatten(part);
      assertStrictEquals(flat.read(true), part === 0 ? 0 : part);
      assert(flat.words.every((word) => word << 1 >> 1 === word));
    }),
    2000,
  );
});

Deno.test("regular keys of every build get hashes that differ", () => {
  const builds: ((x: number, y: number) => unknown)[] = [
    (x, y) => [x, y],
    (x, y) => [x << 4, y << 20],
    (x, y) => [x, [x], y, [y]],
    (x, y) => [[x], [y]],
    (x, y) => [x / 2, new Date(y)],
    (x, y) => [`${x}`, `${y}`],
    (x, y) => String.fromCharCode(x << 9, y << 9),
    (x, y) => String.fromCharCode(x << 9, y << 9, x << 9, y << 9),
    (x, y) => Array.from({ length: 14 }, (_, i) => (x << 7 | y) >> i & 1),
  ];
  for (const build of builds) {
    const hashes = new Set<number>();
    for (let x = 0; x < 128; x++) {
      for (let y = 0; y < 128; y++) hashes.add(flatten(build(x, y)).hash);
    }
    // Chance merges a few rows of 16 at most.
    assert(hashes.size > 16_000, `${build} has ${hashes.size} hashes`);
  }
});

Deno.test("a key is found whatever room the keys before it needed", () => {
  const map = new TupleMap<unknown, number>();
  const keys = [0, 1, 2, 3, 4, 5, 16, 17, 2046, 2047, 2048, 5000].flatMap((n) =>
    ["text", 0.5, [], Int8Array.of(1, 2)].map((item) => [
      n,
      ...new Array(n).fill(item),
      Int8Array.of(),
    ])
  ).slice(3);
  keys.forEach((key, i) => map.set(key, i));
  assertEquals(keys.map((key) => map.get(key)), keys.map((_, i) => i));
  assertEquals([...map.keys()], keys);
  for (const key of keys.slice(0, -5)) assert(map.delete(key));
  assertEquals([...map.keys()], keys.slice(-5));
});

Deno.test("a small table that gets its slots from a search keeps its entries and iterators", () => {
  const map = new TupleMap<unknown, number>();
  class Nosy extends Money {
    override equals(other: Money) {
      for (let i = 0; i < 200; i++) map.has([i]);
      return super.equals(other);
    }
  }
  for (let i = 0; i < 12; i++) map.set([i], i);
  map.set(new Nosy(1), 12).delete([1]);
  const open = map.values();
  open.next();
  assertEquals(map.update(new Nosy(1), (n) => n! + 1), 13);
  assertEquals([map.delete([2]), map.get([1]), map.get([3])], [
    true,
    undefined,
    3,
  ]);
  assertEquals([...open], [3, 4, 5, 6, 7, 8, 9, 10, 11, 13]);
});

Deno.test("every NaN is one key", () => {
  const odd = new Float64Array(Int32Array.of(1, -1).buffer);
  assert(matches(odd, [NaN]) && matches([odd[0]], [0 / 0]));
});

Deno.test("a getter or a Proxy in a key may use a table while the key is half written", () => {
  const map = new TupleMap<unknown, number>();
  const meddle = () => map.set(["inner", [0.5, "x", map.size % 40]], 0);
  const spy = <T extends object>(target: T) =>
    new Proxy(target, {
      get: (target, name) => (meddle(), Reflect.get(target, name)),
      getPrototypeOf: (target) => (meddle(), Reflect.getPrototypeOf(target)),
    });
  const object = spy({});
  for (const length of [2, 30]) {
    const items = Array.from({ length }, (_, i) => `${i}`);
    const getter = Object.defineProperty([...items], 1, {
      get: () => (meddle(), "1"),
    });
    map.set(spy(["a", 1, spy(items), getter, object, 2]), length);
    assertEquals(map.get(["a", 1, items, items, object, 2]), length);
  }
});

Deno.test("a list too long for words is a key as any other", () => {
  const long = Array.from({ length: 70_000 }, (_, i) => i % 100);
  const map = new TupleMap<unknown, number>([[[long], 1]]);
  assertEquals(map.get([Int8Array.from(long)]), 1);
  long[9] = -1;
  assertEquals(map.get([long]), undefined);
  assertEquals([...map.keys()], [[long.with(9, 9)]]);
});

Deno.test("a large TupleMap agrees with a Map, as keys of every form come and go under an open iterator", () => {
  const url = (n: number) => `${"https://example.com/".repeat(3)}${n % 50}`;
  const forms = [
    (n: number) => [n, n % 7],
    (n: number) => [url(n), `${n}`, url(n + 1)],
    (n: number) => [Int32Array.of(n), `${n}`],
    (n: number) => [n + 0.5, BigInt(n), new Date(n)],
    (n: number) => new Array(n % 1000 === 4 ? 9000 : 20).fill(`${n}`),
  ];
  const keyOf = (n: number) => forms[n % forms.length]!(n);
  const map = new TupleMap<unknown, number>();
  const model = new Map<number, number>();
  const [open, expected] = [map.values(), model.values()];
  for (let step = 0; step < 30_000; step++) {
    const n = step * step % 7919;
    // It grows past several pages of cells, all but drains, and grows again.
    if (step % 15_000 > 6000) {
      assertEquals(map.delete(keyOf(n)), model.delete(n));
    } else {
      map.set(keyOf(n), step);
      model.set(n, step);
    }
    if (step % 97 === 0) assertEquals(open.next(), expected.next());
    if (step % 5000 !== 4999) continue;
    assertEquals([...map], Array.from(model, ([n, v]) => [keyOf(n), v]));
  }
});
