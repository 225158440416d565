import { ARRAY, kindOf } from "../../internal/_kind.ts";
import { compare } from "../../compare/compare.ts";
import { equals } from "../../compare/equals.ts";

/** Whether a key is an array that begins with the items of `prefix`. */
export function hasPrefix(key: unknown, prefix: ArrayLike<unknown>): boolean {
  if (kindOf(key) !== ARRAY) return false;
  const parts = key as ArrayLike<unknown>;
  if (parts.length < prefix.length) return false;
  for (let i = 0; i < prefix.length; i++) {
    if (!equals(parts[i], prefix[i])) return false;
  }
  return true;
}

/** Orders a key against the gap that follows every key with this prefix. */
export function pastPrefix(key: unknown, prefix: ArrayLike<unknown>): number {
  return hasPrefix(key, prefix) ? -1 : compare(key, prefix);
}
