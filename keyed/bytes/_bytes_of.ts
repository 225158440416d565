// The forms in which stores and platforms hand over the bytes of a key.
import { describe } from "../../internal/_describe.ts";
import { tagOf, typedArrayName } from "../../internal/_kind.ts";

/** A Uint8Array over the same memory, for {@linkcode decodeKey}. */
export function bytesOf(source: unknown): Uint8Array {
  const isPlain = typedArrayName(source) === "Uint8Array";
  if (isPlain && (source as Uint8Array).length > 0) return source as Uint8Array;
  if (!holdsBytes(source)) {
    const got = describe(source) + adviceFor(source);
    throw new TypeError(
      `Cannot decode the key: it must be a Uint8Array or an ArrayBuffer, got ${got}`,
    );
  }
  try {
    return ArrayBuffer.isView(source)
      ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
      : new Uint8Array(source);
  } catch (cause) {
    // Such a buffer has no length, and would pass for the empty key.
    throw new TypeError(
      "Cannot decode the key: its buffer was transferred. Decode it first, or transfer a copy",
      { cause },
    );
  }
}

function holdsBytes(
  source: unknown,
): source is ArrayBufferView | ArrayBufferLike {
  if (ArrayBuffer.isView(source)) {
    return ((source as Uint8Array).BYTES_PER_ELEMENT ?? 1) === 1;
  }
  // `instanceof` misses another realm's buffer, and a tag can be claimed.
  return [ArrayBuffer, globalThis.SharedArrayBuffer].some((type) => {
    try {
      return Reflect.get(type.prototype, "byteLength", source) >= 0;
    } catch {
      return false;
    }
  });
}

function adviceFor(source: unknown): string {
  if (typeof source === "string") {
    return ". Ask the store for bytes, since reading a key as text damages it. For the text of keyToText, call keyFromText";
  }
  if (Array.isArray(source)) {
    return ". If its items are the bytes, pass Uint8Array.from(array)";
  }
  return tagOf(Object(source)) === "Blob"
    ? ". Pass await blob.arrayBuffer()"
    : "";
}
