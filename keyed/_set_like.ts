// How the set algebra reads its argument.
import { wrongKind } from "../internal/_check.ts";
import { tagOf } from "../internal/_kind.ts";
import type { SetLike } from "./types.ts";

/** Refuses anything but a set or a map. */
export function checkSetLike(other: SetLike<unknown>, action: string): void {
  if (
    typeof other?.has !== "function" || typeof other.keys !== "function" ||
    !(other.size >= 0)
  ) {
    throw wrongKind(action, "the argument", "a set or a map", other);
  }
}

/** Whether a set or map is a native one, which finds objects by identity. */
export function isNative(set: SetLike<unknown>): boolean {
  // The tag tells those of another realm too.
  const tag = tagOf(set);
  return set instanceof Set || set instanceof Map || tag === "Set" ||
    tag === "Map";
}

/** The members of a set, or the keys of a map. */
export function membersOf(set: SetLike<unknown>): Iterable<unknown> {
  return { [Symbol.iterator]: () => set.keys() };
}
