import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import { StringPool } from "./_string_pool.ts";

const long = (letter: string) => letter.repeat(20);

Deno.test("StringPool keeps a string until its last use is released", () => {
  const pool = new StringPool();
  const pooled = pool.retain(long("a"));
  pool.release(pool.retain(long("a")));
  assertStrictEquals(pool.get(long("a")), pooled);
  pool.release(pooled);
  assertEquals(pool.get(long("a")), undefined);
});

Deno.test("StringPool gives steady words to the strings it had no room for", () => {
  const pool = new StringPool(1);
  const first = pool.retain(long("a"));
  assertEquals(pool.retain(long("b")), long("b"));
  const word = pool.outsiderWord(long("b"));
  assert(word !== pool.outsiderWord(long("c")));
  pool.release(first);
  assertEquals(pool.retain(long("b")), long("b"));
  assertEquals(pool.outsiderWord(long("b")), word);
});
