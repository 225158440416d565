import {
  ARRAY,
  isPlainObject,
  kindOf,
  OTHER,
  tagOf,
} from "../compare/_kind.ts";
import { checkDepth } from "../compare/_limits.ts";
import { mix, SEED } from "../compare/_mix.ts";
import { has } from "../compare/_opt_in.ts";
import { isTemporal } from "../compare/_temporal.ts";
import { wordOf } from "../compare/hash.ts";

/** The members of a plain object, Map or Set, whose order does not count. */
function membersOf(object: object): Iterable<unknown> | undefined {
  if (isPlainObject(object)) return Object.entries(object);
  return object instanceof Map || object instanceof Set ||
      /^(Tuple|Sorted)?(Map|Set)$/.test(String(tagOf(object)))
    ? object as Iterable<unknown>
    : undefined;
}

/** A hash that values share if `deepEquals` holds, inside `depth` containers. */
export function deepHash(value: unknown, depth: number): number {
  const kind = kindOf(value);
  let h = SEED;
  if (kind === ARRAY) {
    checkDepth(depth, "hash");
    for (const item of value as Iterable<unknown>) {
      h = mix(h + 1, deepHash(item, depth + 1));
    }
    return h;
  }
  if (kind !== OTHER) return wordOf(value, depth);
  if (has(value, "equals") || has(value, "compareTo")) {
    // Fantasy Land types, such as Maybe, have `equals` and no `hashCode`.
    return has(value, "hashCode") || isTemporal(value as object)
      ? wordOf(value, depth)
      : 0;
  }
  const members = membersOf(value as object);
  if (!members) return wordOf(value, depth);
  checkDepth(depth, "hash");
  // The entry of an object or Map is an array, which takes the step down itself.
  const below =
    value instanceof Set || /Set$/.test(String(tagOf(value as object)))
      ? depth + 1
      : depth;
  for (const member of members) h = h + mix(SEED, deepHash(member, below)) | 0;
  return h;
}
