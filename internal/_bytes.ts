import { tagOf } from "./_kind.ts";

/** The bytes of a buffer or a view, from any realm, without a copy. */
export function bytesOf(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) {
    return viewOf(value.buffer, value.byteOffset, value.byteLength);
  }
  const tag = tagOf(Object(value));
  if (tag !== "ArrayBuffer" && tag !== "SharedArrayBuffer") return undefined;
  return viewOf(value as ArrayBuffer, 0, (value as ArrayBuffer).byteLength);
}

/** A buffer that was transferred is empty, and allows no view. */
function viewOf(
  buffer: ArrayBufferLike,
  offset: number,
  length: number,
): Uint8Array {
  return length > 0 ? new Uint8Array(buffer, offset, length) : new Uint8Array();
}
