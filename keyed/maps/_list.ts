import { wrongKind } from "../../internal/_check.ts";
import { toArray } from "../../internal/_to_array.ts";

/**
 * Copies a list of keys or values. A string is refused: it is one key passed by
 * mistake, and would be read as a key for each character.
 */
export function listOf<T>(
  items: Iterable<T>,
  action: string,
  what: string,
): T[] {
  if (typeof items === "string") {
    throw wrongKind(action, what, "in an array or another collection", items);
  }
  return toArray(items, action, what);
}
