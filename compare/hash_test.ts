import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { check, cyclic, nested, values } from "../internal/_test_values.ts";
import { collated, hash } from "./mod.ts";

Deno.test("hash() is an unsigned 32-bit integer", () => {
  check(fc.property(values, (value) => hash(value) === hash(value) >>> 0));
  assertEquals(hash([Infinity]), hash([Infinity]));
});

Deno.test("hash() gives every NaN one hash, whatever its bits", () => {
  const oddNaN = new Float64Array(
    BigUint64Array.of(0xfff8000000000123n).buffer,
  );
  assertEquals(hash(oddNaN), hash([NaN]));
});

Deno.test("hash() spreads regular keys as it would random ones", () => {
  const regular: Record<string, (i: number) => unknown> = {
    grid: (i) => [i >> 8, i & 255],
    strides: (i) => [i << 16],
    fractions: (i) => i / 1024,
    text: (i) => `user-${i}`,
    bigints: (i) => (1n << 200n) + (BigInt(i) << 64n),
    bytes: (i) => Uint8Array.of(i >> 8, i),
    dates: (i) => new Date(i * 86_400_000),
    objects: () => ({}),
    symbols: () => Symbol("same"),
  };
  for (const [name, keyOf] of Object.entries(regular)) {
    const buckets = new Set(
      Array.from({ length: 65_536 }, (_, i) => hash(keyOf(i)) & 65_535),
    );
    // Random keys fill 41,427 buckets, with a standard deviation of 80.
    assert(buckets.size > 40_500, `${name} fills ${buckets.size} buckets`);
  }
});

Deno.test("hash() is steady for an object, a function and a symbol", () => {
  for (
    const key of [
      {},
      () => {},
      Symbol(),
      Symbol.for("shared"),
      Object.freeze({}),
    ]
  ) {
    assertEquals(hash([key]), hash([key]));
  }
});

Deno.test("hash() differs from one process to the next", () => {
  const code = `import { hash } from "${
    import.meta.resolve("./hash.ts")
  }"; console.log(String(hash([1, "a"])))`;
  const print = () =>
    new Deno.Command(Deno.execPath(), {
      args: ["eval", "--no-config", code],
      // A seed of 0 is none, so these do not inherit the seed of the test run.
      env: { DENO_V8_FLAGS: "--random-seed=0" },
    }).outputSync().stdout;
  // Two of the billion seeds may be the same by chance, but not three.
  const printed = [1, 2, 3].map(() => new TextDecoder().decode(print()));
  assert(printed.every((text) => /^\d+$/.test(text.trim())));
  assert(new Set(printed).size > 1);
});

Deno.test("hash() says what to add to an object that has no hashCode()", () => {
  assertThrows(
    () => hash([{ equals: () => true }]),
    TypeError,
    "add a hashCode() method",
  );
  assertThrows(
    () => hash({ compareTo: () => 0 }),
    TypeError,
    "add a hashCode() method",
  );
  assertThrows(
    () => hash(collated("a", new Intl.Collator())),
    TypeError,
    "a collator has no hash",
  );
});

Deno.test("hash() goes 1,000 levels deep and refuses more, and so a cycle", () => {
  assertEquals(hash(nested(1000)), hash(nested(1000)));
  assertThrows(() => hash(nested(1001)), RangeError, "1,000 levels");
  assertThrows(() => hash(cyclic()), RangeError, "1,000 levels");
});

Deno.test("hash() takes a fraction, a bigint or a text from hashCode()", () => {
  const coded = (code: unknown) =>
    hash({ equals: () => true, hashCode: () => code });
  const codes = [0.25, 0.5, 1n, 2n, "a", "b"];
  assertEquals(codes.map(coded), codes.map(coded));
  // One pair may collide by chance. A kind that is ignored loses all but one of its own.
  const kinds = [(n: number) => n / 8, BigInt, String];
  for (const kind of kinds) {
    assert(new Set([1, 2, 3, 4, 5].map((n) => coded(kind(n)))).size > 2);
  }
});

Deno.test("hash() takes an object that cannot be held weakly, with no prototype", () => {
  const composite = (x: number) =>
    Object.freeze(Object.assign(Object.create(null), { x, list: [] }));
  const [a, b] = [composite(1), composite(2)];
  const { set } = WeakMap.prototype;
  WeakMap.prototype.set = function (key, value) {
    if (key === a || key === b) throw new TypeError("Invalid weak key");
    return set.call(this, key, value);
  };
  try {
    const before = hash(a);
    a.list.push(1);
    assert(hash(a) === before && hash(b) !== before);
  } finally {
    WeakMap.prototype.set = set;
  }
});

Deno.test("hash() spreads bigints of every size", () => {
  for (const shift of [0n, 32n, 48n, 60n, 64n]) {
    const hashes = new Set(
      Array.from({ length: 1000 }, (_, i) => hash(BigInt(i - 500) << shift)),
    );
    assert(hashes.size > 950, `${hashes.size} hashes at ${shift}`);
  }
});
