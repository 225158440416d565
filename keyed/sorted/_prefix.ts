// What `prefix` does. In the order of `compare`, the keys with one prefix lie side
// by side, next to the prefix itself.
import { wrongKind } from "../../internal/_check.ts";
import { describe } from "../../internal/_describe.ts";
import { ARRAY, kindOf } from "../../internal/_kind.ts";
import { compare } from "../../compare/compare.ts";
import { equals } from "../../compare/equals.ts";
import type { BTree, Order } from "./_b_tree.ts";
import { copyBound } from "./_key_shape.ts";
import { pagingOf, type PagingOptions } from "./_options.ts";
import { checkTextStart, startsWith } from "./_text_start.ts";
import { edgeOf, type Walk } from "./_walk.ts";

type Key = ArrayLike<unknown>;
type Test = (key: unknown) => boolean;

const ACTION = "scan a prefix";

/** The walk of `prefix`. */
export function prefixWalk(
  tree: BTree,
  prefix: unknown,
  options: PagingOptions & { startsWith?: unknown },
): Walk {
  const paging = pagingOf(options, ACTION);
  const key = copyBound(prefix);
  const start = copyBound(options.startsWith);
  if (kindOf(key) !== ARRAY) {
    checkTextPrefix(tree, key, start);
    const test: Test = (stored) => startsWith(stored, key);
    return matching(tree.order, key, test, paging);
  }

  if (paging.cursor && kindOf(paging.cursor.key) !== ARRAY) {
    const wanted = "a whole key, or undefined for the first page";
    throw wrongKind(ACTION, "after", wanted, paging.cursor.key);
  }
  const items = key as Key;
  if (start !== undefined) {
    checkTextStart(start, "startsWith", "a string or desc() of one");
    const test: Test = (stored) =>
      hasPrefix(stored, items) &&
      startsWith((stored as Key)[items.length], start);
    return matching(tree.order, [...Array.from(items), start], test, paging);
  }
  if (tree.order !== compare) {
    return matching(
      tree.order,
      key,
      (other) => hasPrefix(other, items),
      paging,
    );
  }
  // An array comes before all that begin with it, so it is its own low bound.
  return {
    low: { key, after: false },
    high: { key, after: true, order: pastPrefix },
    reverse: paging.reverse,
    cursor: paging.cursor,
  };
}

function checkTextPrefix(tree: BTree, text: unknown, start: unknown): void {
  checkTextStart(text, "the prefix", "an array, or the start of a text");
  if (start !== undefined) {
    throw wrongKind(ACTION, "the prefix before startsWith", "an array", text);
  }
  const ends = [tree.first.keys[0], tree.last.keys.at(-1)];
  if (ends.every((key) => kindOf(key) === ARRAY)) {
    throw new TypeError(
      `Cannot ${ACTION}: the prefix must be an array, as the keys are, got ${
        describe(text)
      }. Write prefix([text]) for a whole first part, or prefix([], { startsWith: text })`,
    );
  }
}

/** The walk over the keys that pass a test, which `compare` puts next to `key`. */
function matching(
  order: Order,
  key: unknown,
  test: Test,
  { reverse, cursor }: Walk,
): Walk {
  // Another order may put such keys anywhere.
  if (order !== compare) return { reverse, cursor, filter: test };
  const tied = (stored: unknown) => test(stored) ? 0 : compare(stored, key);
  const low = edgeOf(tied, key, false);
  return { low, high: edgeOf(tied, key, true), reverse, cursor };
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
export function pastPrefix(key: unknown, prefix: Key): number {
  return hasPrefix(key, prefix) ? -1 : compare(key, prefix);
}
