import { ARRAY, kindOf } from "../../internal/_kind.ts";
import { compare } from "../../compare/compare.ts";
import { equals } from "../../compare/equals.ts";
import type { Order } from "./_b_tree.ts";
import type { Walk } from "./_tree_iterator.ts";

type Key = ArrayLike<unknown>;

/** The walk over the keys that have a prefix, and that come after `after` in it. */
export function prefixWalk(
  order: Order,
  prefix: Key,
  reverse: boolean,
  after: Key | undefined,
): Walk {
  const resume = after && { key: after, after: !reverse };
  if (order !== compare) {
    // Another order may put such keys anywhere.
    const filter = (key: unknown) => hasPrefix(key, prefix);
    return reverse
      ? { high: resume, reverse, filter }
      : { low: resume, filter };
  }
  const walk: Walk = {
    low: { key: prefix, after: false },
    high: { key: prefix, after: false, order: pastPrefix },
    reverse,
  };
  // From a key that the walk has yet to reach, it still starts at the prefix.
  if (resume && reverse && pastPrefix(after, prefix) < 0) walk.high = resume;
  if (resume && !reverse && compare(after, prefix) >= 0) walk.low = resume;
  return walk;
}

/** Whether a key is an array that begins with the items of `prefix`. */
function hasPrefix(key: unknown, prefix: Key): boolean {
  if (kindOf(key) !== ARRAY) return false;
  const parts = key as Key;
  if (parts.length < prefix.length) return false;
  for (let i = 0; i < prefix.length; i++) {
    if (!equals(parts[i], prefix[i])) return false;
  }
  return true;
}

/** Orders a key against the gap that follows every key with this prefix. */
function pastPrefix(key: unknown, prefix: Key): number {
  return hasPrefix(key, prefix) ? -1 : compare(key, prefix);
}
