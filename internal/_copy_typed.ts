import { typedArrayName } from "./_kind.ts";

type Typed = Uint8Array;

/**
 * A copy of a typed array that shares no memory with it, and is of its class
 * wherever a whole instance of that class can be made.
 */
export function copyTyped(original: Typed): Typed {
  const name = typedArrayName(original) as "Uint8Array";
  // Named typed tuples come this way too, and their `slice` keeps their fields.
  if (original.constructor?.name === name) return original.slice();

  // A subclass's `slice` may share memory, as Buffer's does.
  const plain = new globalThis[name](original);
  const prototype = Object.getPrototypeOf(original);
  // Buffer has no state of its own, and its constructor is deprecated.
  if ("readUInt8" in original) return Object.setPrototypeOf(plain, prototype);

  let copy = constructed(prototype, plain);
  if (!copy) {
    if (hasPrivateNames(prototype)) return plain;
    copy = Object.setPrototypeOf(plain, prototype) as Typed;
  }
  for (const key of Reflect.ownKeys(original).slice(plain.length)) {
    Reflect.set(copy, key, Reflect.get(original, key));
  }
  return copy;
}

/**
 * An instance with these items, if the class can be given a length, as the
 * language's own `slice` assumes. Only a constructor can add private fields.
 */
function constructed(prototype: Typed, items: Typed): Typed | undefined {
  try {
    const copy = new (prototype.constructor as typeof Uint8Array)(items.length);
    const fits = Object.getPrototypeOf(copy) === prototype &&
      copy.length === items.length &&
      copy.buffer.byteLength === items.byteLength;
    if (!fits) return undefined;
    Uint8Array.prototype.set.call(copy, items);
    return copy;
  } catch {
    return undefined;
  }
}

/** Whether methods of this class would throw on an object that it did not make. */
function hasPrivateNames(prototype: object | null): boolean {
  return prototype !== null &&
    (/\.#/.test(String(prototype.constructor)) ||
      hasPrivateNames(Object.getPrototypeOf(prototype)));
}
