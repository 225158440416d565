import { RECORD } from "./_brand.ts";

/** A record, or the plain object that one is made from. */
export type Fields = Readonly<Record<string, unknown>>;

const MARK = { value: true };

/**
 * A record with the own enumerable string keys of `source`, which lies inside
 * `depth` containers, and what `copy` makes of their values.
 */
export function makeRecord(
  source: Fields,
  depth: number,
  copy: (value: unknown, depth: number) => unknown,
): Fields {
  const made: Record<string, unknown> = {};
  // Unlike a loop over `Object.keys`, this one reads each field without a search.
  for (const name in source) {
    if (!Object.prototype.hasOwnProperty.call(source, name)) continue;
    const value = copy(source[name], depth + 1);
    // Assigning to `__proto__`, or past a frozen prototype, would add no field.
    if (name in Object.prototype) {
      Object.defineProperty(made, name, { value, enumerable: true });
    } else made[name] = value;
  }
  return Object.freeze(Object.defineProperty(made, RECORD, MARK));
}
