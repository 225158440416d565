import type { InspectArguments } from "../../internal/_inspect.ts";

const open = /* @__PURE__ */ new WeakSet<object>();

/**
 * Prints a queue as the runtime prints an array, after its name and size.
 *
 * @param first Gives a new array of the first items, at most `count`.
 */
export function inspectList(
  queue: { size: number; [Symbol.toStringTag]: string },
  first: (count: number) => unknown[],
  [depth, options, inspect = options?.inspect!]: InspectArguments,
): string {
  const name = queue[Symbol.toStringTag];
  if (open.has(queue)) return "[Circular]";
  if (depth !== null && depth < 0) return `[${name}]`;
  if (!inspect) return `${name}(${queue.size}) [ ... ]`;

  const limit = options.maxArrayLength === null
    ? Infinity
    : options.maxArrayLength ?? 100;
  const shown = first(limit);
  // The runtime counts the holes as "more items".
  shown.length = queue.size;
  open.add(queue);
  try {
    return `${name}(${queue.size}) ${inspect(shown, { ...options, depth })}`;
  } finally {
    open.delete(queue);
  }
}
