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
  for (const name of Object.keys(source)) {
    const value = copy(source[name], depth + 1);
    // Assigning to `__proto__`, or past a frozen prototype, would add no field.
    if (name in made) {
      Object.defineProperty(made, name, { value, enumerable: true });
    } else made[name] = value;
  }
  return Object.freeze(Object.defineProperty(made, RECORD, MARK));
}
