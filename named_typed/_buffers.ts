// Recognises, checks and makes the buffers under tuples, tables and queues.
import { checkInteger } from "../internal/_check.ts";

/** Whether a value is an ArrayBuffer or a SharedArrayBuffer, of any realm. */
export function isBuffer(value: unknown): value is ArrayBufferLike {
  if (typeof value !== "object" || value === null) return false;
  if (value instanceof ArrayBuffer) return true;
  if (ArrayBuffer.isView(value) || !("byteLength" in value)) return false;
  return isShared(value) || isA(ArrayBuffer, value);
}

/** Whether an object is a SharedArrayBuffer, of any realm. */
export function isShared(value: object): boolean {
  return typeof SharedArrayBuffer !== "undefined" &&
    !(value instanceof ArrayBuffer) && isA(SharedArrayBuffer, value);
}

/** A tag can be claimed or hidden, but a class's getter takes only its own kind. */
function isA(Class: { prototype: object }, value: object): boolean {
  try {
    Reflect.get(Class.prototype, "byteLength", value);
    return true;
  } catch {
    return false;
  }
}

/** Not every runtime has `detached`. */
function isDetached(buffer: ArrayBufferLike): boolean {
  try {
    new DataView(buffer);
    return false;
  } catch {
    return true;
  }
}

/** Refuses a misaligned offset, and memory too short for `count` items from there. */
export function checkSpan(
  memory: ArrayBufferLike | ArrayBufferView,
  byteOffset: number,
  count: number,
  itemSize: number,
  action: string,
): void {
  checkInteger(byteOffset, action, "the byte offset", 0);
  if (byteOffset % itemSize !== 0) {
    throw new RangeError(
      `Cannot ${action}: the byte offset must be a multiple of ${itemSize}, got ${byteOffset}`,
    );
  }
  const buffer = ArrayBuffer.isView(memory) ? memory.buffer : memory;
  if (buffer.byteLength === 0 && isDetached(buffer)) {
    throw new TypeError(`Cannot ${action}: the buffer was transferred`);
  }
  const needed = byteOffset + count * itemSize;
  if (needed > memory.byteLength) {
    throw new RangeError(
      `Cannot ${action}: the buffer must have at least ${needed} bytes, got ${memory.byteLength}`,
    );
  }
}

/** A new SharedArrayBuffer, which browsers withhold from most pages. */
export function sharedBuffer(
  byteLength: number,
  action: string,
): SharedArrayBuffer {
  if (typeof SharedArrayBuffer === "undefined") {
    throw new TypeError(
      `Cannot ${action}: there is no SharedArrayBuffer here (a web page must be cross-origin isolated)`,
    );
  }
  return new SharedArrayBuffer(byteLength);
}
