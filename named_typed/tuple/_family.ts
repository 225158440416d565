// Builds the classes behind a factory: one for each dtype and set of fields.
import { wrongKind } from "../../internal/_check.ts";
import { describe } from "../../internal/_describe.ts";
import { itemsOf } from "../../internal/_items.ts";
import { fieldAccess } from "./_field_access.ts";
import { arrayClassOf } from "../_dtypes.ts";
import { type Family, KIND, type Kind, ORDER } from "../_layout.ts";
import { members, Methods } from "./_methods.ts";
import type { Dtype } from "../dtype/dtype.ts";

/** `filter` can ask for any subset of the fields, so the cache needs a bound. */
const MOST_KINDS = 256;

/** Members that only some runtimes have, and the one by which Buffers are known. */
const ALSO_RESERVED = [
  "toBase64",
  "toHex",
  "setFromBase64",
  "setFromHex",
  "readUInt8",
  "__proto__",
];

const prototypes = /* @__PURE__ */ new Map<Dtype, object>();

/** A copy of a list of fields. Refuses names that could not work. */
export function checkFields(
  names: readonly string[],
  action: string,
): readonly string[] {
  if (!Array.isArray(names)) {
    throw wrongKind(action, "the fields", "an array of strings", names);
  }
  const fields = itemsOf(names, action) as string[];
  if (fields.length === 0) {
    throw new RangeError(
      `Cannot ${action}: it needs at least one field, got none`,
    );
  }
  const seen = new Set<string>();
  for (const field of fields) {
    if (typeof field !== "string") {
      throw wrongKind(action, "each field", "a string", field);
    }
    const fault = seen.has(field)
      ? "a duplicate"
      : isReserved(field)
      ? "reserved"
      : "";
    if (fault) {
      throw new RangeError(
        `Cannot ${action}: a field name is ${fault}, got ${describe(field)}`,
      );
    }
    seen.add(field);
  }
  return fields;
}

function isReserved(field: string): boolean {
  // A typed array takes any name that spells a number, even "NaN", for an index.
  return `${Number(field)}` === field || field === "-0" ||
    field in Methods.prototype ||
    field in Uint8Array.prototype || ALSO_RESERVED.includes(field);
}

/** A new family, whose classes are built when first needed. */
export function makeFamily(
  name: string,
  all: readonly string[],
  dtype: Dtype,
): Family {
  const whole: Partial<Record<Dtype, Kind>> = {};
  const parts = new Map<string, Kind>();
  const family: Family = {
    name,
    fields: all,
    dtype,
    kind(dtype, fields = all) {
      if (fields === all) {
        return whole[dtype] ??= makeKind(family, dtype, all);
      }
      const key = JSON.stringify([dtype, fields]);
      let kind = parts.get(key);
      if (!kind) {
        if (parts.size === MOST_KINDS) parts.delete(parts.keys().next().value!);
        parts.set(key, kind = makeKind(family, dtype, fields));
      }
      return kind;
    },
  };
  return family;
}

function makeKind(
  family: Family,
  dtype: Dtype,
  fields: readonly string[],
): Kind {
  const Base = arrayClassOf(dtype);
  const Class = class extends (Base as unknown as new () => object) {};
  const kind = {
    family,
    fields,
    dtype,
    Class: Class as unknown as Kind["Class"],
  };
  const prototype = Object.setPrototypeOf(Class.prototype, prototypeOf(dtype));
  Object.defineProperties(prototype, {
    // So `subarray`, and code that calls `new x.constructor(n)`, get a plain array.
    constructor: { value: Base },
    [KIND]: { value: kind },
    [ORDER]: { value: { names: fields, places: fields.map((_, i) => i) } },
  });
  const access = fieldAccess(fields !== family.fields);
  fields.forEach((field, i) => {
    Object.defineProperty(prototype, field, access(i));
  });
  return kind;
}

function prototypeOf(dtype: Dtype): object {
  if (!prototypes.has(dtype)) {
    prototypes.set(
      dtype,
      Object.create(arrayClassOf(dtype).prototype, members()),
    );
  }
  return prototypes.get(dtype)!;
}
