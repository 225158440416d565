/** The calls of {@linkcode viaOverride} that are under way. */
const running: [queue: object, method: PropertyKey][] = [];

/**
 * Lets one method work through a subclass's override of another, as `pushBackAll`
 * does through `pushBack`.
 *
 * @param base The prototype of our own class.
 * @param work Does the job by calling `method`.
 * @returns The result of `work`. Or `undefined`, and the caller does the job itself:
 * if there is no override, or if that has called back, which would never end.
 */
export function viaOverride<Q extends object, R>(
  queue: Q,
  base: Q,
  method: keyof Q,
  work: () => R,
): R | undefined {
  if (queue[method] === base[method]) return undefined;
  if (running.some(([q, m]) => q === queue && m === method)) return undefined;
  running.push([queue, method]);
  try {
    return work();
  } finally {
    running.pop();
  }
}
