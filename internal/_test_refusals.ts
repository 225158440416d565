import { assert, assertThrows } from "@std/assert";

/** Asserts that `call` meets each bad value with a TypeError of our own. */
export function assertRefuses(
  bad: unknown[],
  call: (value: never) => unknown,
): void {
  for (const value of bad) {
    const { message } = assertThrows(
      () => call(value as never),
      TypeError,
    ) as Error;
    assert(/^Cannot .+: .+, got /.test(message), message);
  }
}

export const notFunctions: unknown[] = [null, undefined, 1, "ab", {}, []];
export const notPairs: unknown[] = [...notFunctions, [1], [1, 2, 3]];
export const notResults: unknown[] = [...notPairs, [1, true], [1, "bad"]];
export const notOptions: unknown[] = [...notPairs, [1, undefined], [1, 1]];

/** Asserts that a function after these arguments is refused, and an index is not. */
export function assertRefusesCallback(
  fn: (...args: never[]) => unknown,
  args: unknown[],
  advice: string,
): void {
  const { message } = assertThrows(
    () => Reflect.apply(fn, undefined, [...args, () => 0]),
    TypeError,
    "the last function would be ignored",
  );
  assert(message.includes(advice), message);
  Reflect.apply(fn, undefined, [...args, 0, []]);
}
