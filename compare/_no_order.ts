// The words for two values that have no order: why not, and what to write instead.
import { brandOf, hasRecordMark } from "../internal/_brand.ts";
import { describe } from "../internal/_describe.ts";
import { isPlainObject } from "../internal/_kind.ts";
import { isThenable } from "../internal/_thenable.ts";
import { isWrapper } from "../internal/_wrappers.ts";

/** For a value with an order of its own, which `other` does not share. */
export function explainMismatch(value: unknown, other: unknown): string {
  const reason = `${name(value)} and ${name(other)} have no order between them`;
  if (brandOf(value) === "collated" && brandOf(other) === "collated") {
    return `${reason}. Use one collator for both`;
  }
  return isWrapper(value) || isWrapper(other)
    ? `${reason}. Wrap this part of every key in the same way`
    : `${reason}. Convert both to one type that has an order`;
}

/** For a value that has no order at all. */
export function explainUnordered(value: unknown, other: unknown): string {
  return `${name(value)} has no order (the other value is ${name(other)}). ${
    adviceFor(value)
  }`;
}

function name(value: unknown): string {
  if (isWrapper(value)) return `${brandOf(value)}(...)`;
  return isPlainObject(value) && hasRecordMark(value)
    ? "a record"
    : describe(value);
}

/** Goes by what an object can do, since a class's name may be minified. */
function adviceFor(value: unknown): string {
  if (typeof value !== "object") {
    return "Leave it out of the key, or order by a name or a number that stands for it";
  }
  if (isPlainObject(value)) {
    const fields = Object.keys(value).slice(0, 2).map((key) =>
      /^[a-z_$][\w$]*$/i.test(key)
        ? `item.${key}`
        : `item[${JSON.stringify(key)}]`
    );
    const example = fields.length > 0 ? `, such as [${fields.join(", ")}]` : "";
    return `Use a tuple of the fields${example}`;
  }
  const members = value as Record<string, unknown>;
  const can = (method: string) => typeof members[method] === "function";
  if (isThenable(value)) {
    return "Await it first: a key function cannot be async";
  }
  if (can("toBigInt")) return "Order by its toBigInt()";
  // This comes before valueOf(), which decimal classes answer with text.
  if (can("toNumber")) {
    return "Order by its toNumber(), or use its own comparison if a number has too few digits";
  }
  if (can("toHexString")) return "Order by its toHexString()";
  if (typeof members.href === "string") return "Order by its href";
  if (hasNumericValue(members)) return "Order by its valueOf()";
  return "Order by a primitive or a tuple that stands for it, or add compareTo()";
}

function hasNumericValue(object: object): boolean {
  try {
    return typeof object.valueOf() === "number";
  } catch {
    // Some classes throw here on purpose, to keep `<` from being used.
    return false;
  }
}
