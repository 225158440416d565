import type { InspectArguments } from "../../internal/_inspect.ts";

const open = /* @__PURE__ */ new WeakSet<object>();

/** Prints a queue as the runtime prints an array, after its name and size. */
export function inspectList(
  queue: Iterable<unknown> & { size: number; [Symbol.toStringTag]: string },
  [depth, options, inspect]: InspectArguments,
): string {
  const name = queue[Symbol.toStringTag];
  if (open.has(queue)) return "[Circular]";
  if (depth !== null && depth < 0) return `[${name}]`;

  const limit = options.maxArrayLength === null
    ? Infinity
    : options.maxArrayLength ?? 100;
  const shown: unknown[] = [];
  for (const item of queue) {
    if (shown.length >= limit) break;
    shown.push(item);
  }
  // The runtime counts the holes as "more items".
  shown.length = queue.size;
  open.add(queue);
  try {
    return `${name}(${queue.size}) ${inspect(shown, { ...options, depth })}`;
  } finally {
    open.delete(queue);
  }
}
