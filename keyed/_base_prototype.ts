/**
 * The prototype of the class that an object's class extends in the end. Unlike
 * `instanceof`, its members identify a class of any copy of this package, and
 * unlike the object's own, no subclass has replaced them.
 */
export function basePrototype(object: object): object {
  let base = object;
  for (;;) {
    const parent: object | null = Object.getPrototypeOf(base);
    if (!parent || !Object.getPrototypeOf(parent)) return base;
    base = parent;
  }
}
