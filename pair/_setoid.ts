// The equality of a fantasy Tuple's items, and a hash that agrees with it. It is
// `deepEquals`, except that a Fantasy Land setoid, however deep, speaks for itself.
import { brandOf, hasRecordMark, RECORD } from "../internal/_brand.ts";
import { type Container, containerOf } from "../internal/_containers.ts";
import { oneLevelDown } from "../internal/_items.ts";
import { kindOf, OTHER, tagOf } from "../internal/_kind.ts";
import { MAX_DEPTH } from "../internal/_limits.ts";
import { mix } from "../internal/_mix.ts";
import { has, type OptIn, sameFamily } from "../internal/_opt_in.ts";

const EQUALS = "fantasy-land/equals";

interface Setoid extends OptIn {
  [EQUALS](other: unknown): unknown;
  "@@type"?: unknown;
}

/** Gives a setoid the `equals` method that `deepEquals` looks for. */
class Adapter {
  constructor(readonly setoid: Setoid) {}

  equals({ setoid: b }: Adapter): boolean {
    const a = this.setoid;
    if (a === b) return true;
    // The specification leaves open what a setoid does with one of another type.
    const sameType = sameFamily(a, b) ||
      typeof a["@@type"] === "string" && a["@@type"] === b["@@type"];
    return sameType && !!a[EQUALS](b) &&
      (Object.getPrototypeOf(a) === Object.getPrototypeOf(b) || !!b[EQUALS](a));
  }

  hashCode(): unknown {
    return has(this.setoid, "hashCode") ? this.setoid.hashCode!() : 0;
  }
}

/** Our own values need no adapter, and a record's fields are never methods. */
function isSetoid(value: object): value is Setoid {
  return typeof (value as Setoid)[EQUALS] === "function" &&
    !brandOf(value) && !hasRecordMark(value);
}

function hasEquality(value: object): boolean {
  return has(value, "equals") || has(value, "compareTo");
}

function isTemporal(value: object): boolean {
  const tag = tagOf(value);
  return typeof tag === "string" && tag.startsWith("Temporal.");
}

/** What a container holds. In an object or a map, keys and values take turns. */
function partsOf(value: object, container: Container): unknown[] {
  if (container === "set") return [...value as Set<unknown>];
  const parts: unknown[] = [];
  if (container === "array") {
    const items = value as unknown[];
    for (let i = 0; i < items.length; i++) parts.push(items[i]);
  } else if (container === "map") {
    for (const [key, item] of value as Map<unknown, unknown>) {
      parts.push(key, item);
    }
  } else {
    for (const key of Reflect.ownKeys(value)) {
      if (Object.prototype.propertyIsEnumerable.call(value, key)) {
        parts.push(key, value[key as keyof object]);
      }
    }
  }
  return parts;
}

function rebuilt(like: object, container: Container, parts: unknown[]): object {
  if (container === "array") return parts;
  if (container === "set") return new Set(parts);
  const entries = new Map<unknown, unknown>();
  for (let i = 0; i < parts.length; i += 2) entries.set(parts[i], parts[i + 1]);
  if (container === "map") return entries;
  const object = Object.fromEntries(entries);
  return hasRecordMark(like)
    ? Object.defineProperty(object, RECORD, { value: true })
    : object;
}

/** The value with an adapter around each setoid. What holds none is not copied. */
export function adapted(
  value: unknown,
  depth = 0,
  seen?: Map<object, object>,
): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (isSetoid(value)) return new Adapter(value);
  const container = !ArrayBuffer.isView(value) && containerOf(value);
  // Cycles and too many levels are left for `deepEquals` to refuse.
  if (!container || depth === MAX_DEPTH) return value;
  seen ??= new Map();
  if (seen.has(value)) return seen.get(value);
  seen.set(value, value);
  const parts = partsOf(value, container);
  let changed = false;
  for (let i = 0; i < parts.length; i++) {
    const part = adapted(parts[i], depth + 1, seen);
    changed ||= !Object.is(part, parts[i]);
    parts[i] = part;
  }
  if (changed) seen.set(value, rebuilt(value, container, parts));
  return seen.get(value);
}

/** A word that equal items share, built from what `hashOf` gives for their parts. */
export function itemWord(
  value: unknown,
  hashOf: (value: unknown) => number,
): number {
  if (typeof value !== "object" || value === null) return hashOf(value);
  if (isSetoid(value)) return hashOf(new Adapter(value));
  const container = containerOf(value);
  if (!container) {
    // An item may have `equals` and no `hashCode`, as Maybe has.
    const unhashable = kindOf(value) === OTHER && hasEquality(value) &&
      !has(value, "hashCode") && !isTemporal(value);
    return unhashable ? 0 : hashOf(value);
  }
  return oneLevelDown("hashCode", () => {
    const parts = partsOf(value, container);
    let h = 0;
    for (let i = 0; i < parts.length; i++) {
      let word = mix(1, itemWord(parts[i], hashOf));
      if (container === "object" || container === "map") {
        word = mix(word, itemWord(parts[++i], hashOf));
      }
      // A sum, where the order does not count.
      h = container === "array" ? mix(h, word) : h + word | 0;
    }
    return h;
  });
}
