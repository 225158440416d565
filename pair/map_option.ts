import { checkFunction, checkNoCallback } from "../internal/_check.ts";
import { present } from "../internal/_check_pair.ts";
import { none, some } from "./option.ts";
import type { Option } from "./types.ts";

/**
 * Transforms the value of an Option, if it has one.
 *
 * @example
 * ```ts
 * import { mapOption, some } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(mapOption(some(1), String), some("1"));
 * ```
 *
 * @param option The Option.
 * @param fn Gives the new value, which may be `undefined`.
 * @returns A new Option, or {@linkcode none}.
 */
export function mapOption<O extends Option<unknown>, U>(
  option: O,
  fn: (value: Extract<O, readonly [unknown, true]>[0]) => U,
): Option<U> {
  const full = present(option, "map an option");
  checkFunction(fn, "map an option");
  checkNoCallback(
    arguments[2],
    "map an option",
    "valueOrElse(mapOption(option, fn), fallback)",
  );
  return full ? some(fn(option[0])) : none;
}

/**
 * Follows an Option with a step that may find nothing.
 *
 * @example
 * ```ts
 * import { flatMapOption, none, some, toOption } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * const initial = (name: string) => toOption(name[0]);
 * assertEquals(flatMapOption(some(""), initial), none);
 * ```
 *
 * @param option The Option.
 * @param fn The next step.
 * @returns What `fn` finds, or {@linkcode none}.
 */
export function flatMapOption<
  O extends Option<unknown>,
  P extends Option<unknown>,
>(
  option: O,
  fn: (value: Extract<O, readonly [unknown, true]>[0]) => P,
): Option<Extract<P, readonly [unknown, true]>[0]> {
  const full = present(option, "chain an option");
  checkFunction(fn, "chain an option");
  checkNoCallback(
    arguments[2],
    "chain an option",
    "valueOrElse(flatMapOption(option, fn), fallback)",
  );
  if (!full) return none;
  const next = fn(option[0]);
  return present(next, "chain an option", "what the callback returns")
    ? some(next[0])
    : none;
}

/**
 * An Option if it holds a value, or else another.
 *
 * @example
 * ```ts
 * import { none, orOption, some } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(orOption(none, some(2)), some(2));
 * ```
 *
 * @param option The first choice.
 * @param other The second choice.
 * @returns An Option with the contents of one of them.
 */
export function orOption<O extends Option<unknown>, P extends Option<unknown>>(
  option: O,
  other: P,
): Option<Extract<O | P, readonly [unknown, true]>[0]> {
  const first = present(option, "choose an option");
  const second = present(other, "choose an option", "the alternative");
  return first ? some(option[0]) : second ? some(other[0]) : none;
}
