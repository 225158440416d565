/**
 * A base class that makes an iterator iterable, and gives it the runtime's
 * helpers (`map`, `take`...) where they exist. Unlike a generator, such an
 * iterator can go on after a `break`, as a Map's can.
 */
export const NativeIterator: new () => object = /* @__PURE__ */ (() => {
  function Base(): void {}
  Base.prototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  return Base as unknown as new () => object;
})();
