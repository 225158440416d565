// How a table or a queue learns the fields and dtype of a factory.
import { wrongKind } from "../internal/_check.ts";
import type { Family } from "./_layout.ts";

/** The family of each factory. */
export const families: WeakMap<object, Family> = /* @__PURE__ */ new WeakMap();

/** The family of a factory. Refuses anything else. */
export function familyOf(factory: unknown, action: string): Family {
  const family = families.get(factory as object);
  if (family) return family;
  if (
    typeof factory === "function" && "fromObject" in factory &&
    "dtype" in factory
  ) {
    throw new TypeError(
      `Cannot ${action}: the factory ${factory.name} does not come from this copy of tuplekit. Make it with the namedTypedTuple of this copy, or install only one`,
    );
  }
  throw wrongKind(
    action,
    "the row type",
    "a factory made by namedTypedTuple",
    factory,
  );
}
