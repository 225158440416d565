// Finds the rows in the memory that `TypedTable.wrap` is given.
import {
  checkInteger,
  checkOptions,
  wrongKind,
} from "../../internal/_check.ts";
import { checkCount } from "../../internal/_limits.ts";
import { reveal } from "../../internal/_reveal.ts";
import { checkSpan, isBuffer } from "../_buffers.ts";
import { arrayClassOf, type Numbers } from "../_dtypes.ts";
import { type Family, fieldsOf } from "../_layout.ts";
import type { TableHandle } from "./table_types.ts";

interface Range {
  byteOffset?: number;
  length?: number;
}

/** The items of the rows in a buffer, in bytes or in a handle, over the same memory. */
export function rowsIn(
  source: unknown,
  family: Family,
  range: Range,
  action: string,
): Numbers {
  checkOptions(range, action);
  if (isHandle(source)) {
    checkHandle(source, family, range, action);
    return rowsIn(source.buffer, family, source, action);
  }
  if (!isBuffer(source) && !isBytes(source)) {
    throw wrongKind(
      action,
      "the source",
      "a buffer, bytes or a table's handle",
      source,
    );
  }
  const Base = arrayClassOf(family.dtype);
  const itemSize = Base.BYTES_PER_ELEMENT;
  const { byteOffset = 0 } = range;
  checkSpan(source, byteOffset, 0, itemSize, action);
  const [buffer, start] = isBuffer(source)
    ? [source, 0]
    : [source.buffer, source.byteOffset];
  if (start % itemSize !== 0) {
    throw new RangeError(
      `Cannot ${action}: the bytes must start at a multiple of ${itemSize} in their buffer, got ${start}. Wrap a copy, such as new Uint8Array(bytes)`,
    );
  }
  const rowSize = family.fields.length * itemSize;
  const rest = source.byteLength - byteOffset;
  if (range.length === undefined && rest % rowSize !== 0) {
    throw new RangeError(
      `Cannot ${action}: the buffer must hold whole rows of ${rowSize} bytes, got ${rest} bytes`,
    );
  }
  const { length = rest / rowSize } = range;
  checkInteger(length, action, "the length", 0);
  const count = length * family.fields.length;
  checkCount(count, action);
  checkSpan(source, byteOffset, count, itemSize, action);
  return new Base(buffer, start + byteOffset, count);
}

/** The items of any other typed array would be misread as bytes. */
function isBytes(value: unknown): value is ArrayBufferView {
  if (!ArrayBuffer.isView(value) || fieldsOf(value)) return false;
  return !("length" in value) ||
    (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array";
}

/** A named typed tuple has a handle's properties too, but its length counts fields. */
function isHandle(value: unknown): value is TableHandle {
  const { buffer, fields, dtype } = Object(value) as TableHandle;
  return !ArrayBuffer.isView(value) && isBuffer(buffer) &&
    typeof dtype === "string" && Array.isArray(fields) &&
    fields.every((field) => typeof field === "string");
}

function checkHandle(
  handle: TableHandle,
  { fields, dtype }: Family,
  range: Range,
  action: string,
): void {
  const wanted = `${dtype} ${JSON.stringify(fields)}`;
  const got = `${handle.dtype} ${JSON.stringify(handle.fields)}`;
  if (got !== wanted) {
    throw new TypeError(
      reveal(`Cannot ${action}: the rows must be ${wanted}, got ${got}`),
    );
  }
  if ((range.byteOffset ?? range.length) !== undefined) {
    throw new TypeError(
      `Cannot ${action}: a handle has its own byteOffset and length (to choose rows, wrap its buffer)`,
    );
  }
}
