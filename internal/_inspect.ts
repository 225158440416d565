/** The method that `console.log` looks for in Node, Deno and Bun. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for(
  "nodejs.util.inspect.custom",
);

/** What the runtime passes to that method. Vitest has `inspect` in the options only. */
export type InspectArguments = [
  depth: number | null,
  options: { maxArrayLength?: number | null; inspect?: Inspect },
  inspect: Inspect,
];

type Inspect = (value: unknown, options: object) => string;

const open = /* @__PURE__ */ new WeakSet<object>();

/** Prints a collection as the runtime prints a Map or Set, under its own name. */
export function inspectAs<T>(
  collection: Iterable<T> & { size: number; [Symbol.toStringTag]: string },
  Native: new (items: Iterable<T>) => object,
  [depth, options, inspect = options?.inspect!]: InspectArguments,
): string {
  const name = collection[Symbol.toStringTag];
  if (open.has(collection)) return "[Circular]";
  // Printing goes through a native copy, which would be slow or fail for a million.
  if (collection.size > 1e6 || !inspect) {
    return `${name}(${collection.size}) { ... }`;
  }
  open.add(collection);
  try {
    return inspect(new Native(collection), { ...options, depth }).replace(
      Native.name,
      name,
    );
  } finally {
    open.delete(collection);
  }
}
