// Questions about everything inside a key, wrappers and records included.
import { ARRAY, kindOf, OTHER } from "../../internal/_kind.ts";
import { checkDepth } from "../../internal/_limits.ts";
import { copyKey } from "../../internal/_copy_key.ts";
import { partsOf } from "../../internal/_key_parts.ts";

/**
 * Refuses a key that nests too deep. Comparing does not, since it stops at the
 * first difference.
 */
export function checkNesting(key: unknown, depth = 0): void {
  if (typeof key !== "object" || key === null) return;
  const parts = partsOf(key);
  if (parts || kindOf(key) === ARRAY) checkDepth(depth, "use the key");
  if (!parts) return;
  for (let i = 0; i < parts.length; i++) {
    if (typeof parts[i] === "object") checkNesting(parts[i], depth + 1);
  }
}

/** A bound for a scan to keep, which its caller cannot change. */
export function copyBound<T>(key: T): T {
  checkNesting(key);
  return copyKey(key, false);
}

/** Whether a stored key is free of Dates and typed arrays, which cannot be frozen. */
export function isFixed(key: unknown): boolean {
  if (typeof key !== "object" || key === null) return true;
  return partsOf(key)?.every(isFixed) ?? kindOf(key) === OTHER;
}
