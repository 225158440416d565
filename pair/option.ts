import { wrongKind } from "../internal/_check.ts";
import { present } from "../internal/_check_pair.ts";
import { pair } from "./pair.ts";
import type { Option } from "./types.ts";

/**
 * An Option that holds a value.
 *
 * @example
 * ```ts
 * import { some } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(some(undefined), [undefined, true]);
 * ```
 *
 * @param value Any value, even `undefined`.
 * @returns A frozen `[value, true]`.
 */
export function some<T>(value: T): readonly [value: T, present: true] {
  return pair(value, true);
}

/**
 * The Option that holds nothing.
 *
 * @example
 * ```ts
 * import { none } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(none, [undefined, false]);
 * ```
 */
export const none: readonly [value: undefined, present: false] =
  /* @__PURE__ */ pair(undefined, false);

/**
 * Makes an Option from a value and a flag.
 *
 * @example
 * ```ts
 * import { optionOf, some } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * const seen = new Map([["a", undefined]]);
 * assertEquals(optionOf(seen.get("a"), seen.has("a")), some(undefined));
 * ```
 *
 * @param value The value, dropped if the flag is false.
 * @param isPresent Whether there is a value.
 * @returns The Option.
 */
export function optionOf<T>(value: T, isPresent: boolean): Option<T> {
  if (typeof isPresent !== "boolean") {
    throw wrongKind("make an option", "the flag", "a boolean", isPresent);
  }
  return isPresent ? some(value) : none;
}

/**
 * Makes an Option from a value that may be `null` or `undefined`.
 *
 * @example
 * ```ts
 * import { none, some, toOption } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([0, null].map(toOption), [some(0), none]);
 * ```
 *
 * @param value The value.
 * @returns {@linkcode none} for `null` and `undefined`, else the value in an Option.
 */
export function toOption<T>(value: T): Option<NonNullable<T>> {
  return value === undefined || value === null ? none : some(value);
}

/**
 * Whether an Option holds a value.
 *
 * @example
 * ```ts
 * import { isSome, none, some } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([some(1), none].filter(isSome).map(([n]) => n + 1), [2]);
 * ```
 *
 * @param option The Option.
 * @returns Its flag.
 */
export function isSome<O extends Option<unknown>>(
  option: O,
): option is Extract<O, readonly [unknown, true]> {
  return present(option, "test an option");
}

/**
 * Whether an Option holds nothing.
 *
 * @example
 * ```ts
 * import { isNone, none, some } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([some(undefined), none].map(isNone), [false, true]);
 * ```
 *
 * @param option The Option.
 * @returns The opposite of its flag.
 */
export function isNone(
  option: Option<unknown>,
): option is readonly [value: undefined, present: false] {
  return !present(option, "test an option");
}
