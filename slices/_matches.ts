import {
  checkInteger,
  checkNoCallback,
  checkOptions,
  wrongKind,
} from "../internal/_check.ts";
import { checkCount } from "../internal/_limits.ts";
import { equals } from "../compare/equals.ts";
import type { MatchOptions } from "./slice_types.ts";

/**
 * The ascending indexes of the items that equal a value. Edits find them all
 * first, so that an `equals` that throws leaves nothing half changed.
 */
export function findMatches(
  items: readonly unknown[],
  value: unknown,
  options: MatchOptions,
  action: string,
): number[] {
  checkCount(items.length, action);
  checkNoCallback(options, action, "items.filter(test) or items.map(fn)");
  checkOptions(options, action);
  const { limit = Infinity, fromEnd = false } = options;
  if (limit !== Infinity) checkInteger(limit, action, "the limit", 0);
  if (typeof fromEnd !== "boolean") {
    throw wrongKind(action, "fromEnd", "a boolean", fromEnd);
  }
  const found: number[] = [];
  for (let i = 0; i < items.length && found.length < limit; i++) {
    const index = fromEnd ? items.length - 1 - i : i;
    if (equals(items[index], value)) found.push(index);
  }
  return fromEnd ? found.reverse() : found;
}
