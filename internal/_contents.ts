type Legacy = Record<
  "__defineGetter__" | "__defineSetter__",
  (name: string, accessor: () => unknown) => void
>;

/**
 * Makes a function that gives a collection the own enumerable getter `$contents`.
 * Call it on `this` in the constructor.
 *
 * Assertion libraries and `structuredClone` see no private field, so without the
 * getter any two collections of a class would pass for equal. Its name is one
 * that a subclass is unlikely to have, and it is left out of the types.
 *
 * @param read Gives a new native Map or Set where order does not count, and else
 * an array. Equal collections must give equal results, whatever their history.
 */
export function contentsGetter<C extends object>(
  read: (collection: C) => unknown,
): (collection: C) => void {
  // With one getter for all instances, they share a shape in the engine.
  function get(this: C): unknown {
    return read(this);
  }
  // `Object.assign` copies the property, and must find it writable and harmless.
  function set(): void {}
  const descriptor = { get, set, enumerable: true, configurable: true };
  // Deno alters `Object.prototype`, which makes a descriptor slow to read.
  return "Deno" in globalThis
    ? (collection) => {
      (collection as Legacy).__defineGetter__("$contents", get);
      (collection as Legacy).__defineSetter__("$contents", set);
    }
    : (collection) =>
      Object.defineProperty(collection, "$contents", descriptor);
}
