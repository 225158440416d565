import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import { expectTypeOf } from "expect-type";
import { assertRefuses, notFunctions } from "../internal/_test_refusals.ts";
import { timed } from "./mod.ts";

/** Runs `body` with a clock that moves only when told to. */
async function withClock(body: (advance: (ms: number) => void) => unknown) {
  const { now } = performance;
  let time = 1000;
  performance.now = () => time;
  try {
    await body((ms) => time += ms);
  } finally {
    performance.now = now;
  }
}

Deno.test("timed() gives the value and the milliseconds", () =>
  withClock((advance) => {
    const result = timed(() => (advance(2.5), "done"));
    expectTypeOf(result[0]).toEqualTypeOf<string>();
    assertEquals(result, ["done", 2.5]);
    assert(Object.isFrozen(result));
  }));

Deno.test("timed() counts until a promise is fulfilled", () =>
  withClock(async (advance) => {
    const result = timed(async () => {
      advance(1);
      await Promise.resolve();
      advance(6);
      return "done";
    });
    assertEquals(await result, ["done", 7]);
  }));

Deno.test("timed() passes errors on, and names a bad argument", async () => {
  assertThrows(() => timed(() => BigInt("x")), SyntaxError);
  await assertRejects(
    () => timed(() => Promise.reject(new RangeError())),
    RangeError,
  );
  assertRefuses(notFunctions, timed);
});
