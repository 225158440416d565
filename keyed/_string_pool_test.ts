import { assert, assertEquals } from "@std/assert";
import { StringPool } from "./_string_pool.ts";

Deno.test("StringPool keeps a string's word until its last use is released", () => {
  const pool = new StringPool();
  pool.retain("a");
  pool.retain("a");
  const word = pool.word("a");
  pool.release("a");
  assertEquals(pool.word("a"), word);
  pool.release("a");
  assert(pool.word("a") !== word);
});

Deno.test("StringPool gives steady words to the strings it had no room for", () => {
  const pool = new StringPool(1);
  ["a", "b", "c"].forEach((text) => pool.retain(text));
  const words = [pool.word("b"), pool.word("c")];
  assert(words[0] !== words[1]);
  pool.release("a");
  pool.retain("b");
  assertEquals([pool.word("b"), pool.word("c")], words);
});
