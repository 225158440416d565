/** The method that `console.log` looks for in Node, Deno and Bun. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for(
  "nodejs.util.inspect.custom",
);

/** What the runtime passes to that method. */
export type InspectArguments = [
  depth: number | null,
  options: { maxArrayLength?: number | null },
  inspect: (value: unknown, options: object) => string,
];

const open = /* @__PURE__ */ new WeakSet<object>();

/** Prints a collection as the runtime prints `Native`, under its own name. */
export function inspectAs<T>(
  collection: Iterable<T> & { size: number; [Symbol.toStringTag]: string },
  Native: new (items: T[]) => object,
  [depth, options, inspect]: InspectArguments,
): string {
  const name = collection[Symbol.toStringTag];
  if (open.has(collection)) return "[Circular]";
  if (depth !== null && depth < 0) return `[${name}]`;

  const limit = options.maxArrayLength === null
    ? Infinity
    : options.maxArrayLength ?? 100;
  const shown: T[] = [];
  for (const item of collection) {
    if (shown.length >= limit) break;
    shown.push(item);
  }
  const more = collection.size - shown.length;
  open.add(collection);
  try {
    return inspect(new Native(shown), { ...options, depth })
      .replace(/^\w+(\(\d+\))?/, `${name}(${collection.size})`)
      .replace(
        /(\n?) ?}$/,
        (end, line) => more ? `,${line && "\n "} ... ${more} more${end}` : end,
      );
  } finally {
    open.delete(collection);
  }
}
