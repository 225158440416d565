import { wrongClass } from "../../internal/_advice.ts";
import {
  checkFunction,
  checkOptions,
  wrongKind,
} from "../../internal/_check.ts";
import { isThenable } from "../../internal/_thenable.ts";
import { checkSpan, isBuffer } from "../_buffers.ts";
import { checkDtype } from "../_dtypes.ts";
import { families } from "../_families.ts";
import {
  type Family,
  fieldsOf,
  isNamed,
  KIND,
  type Kind,
  type Tuple,
} from "../_layout.ts";
import {
  checkNamesKept,
  checkNumber,
  itemsOf,
  ownsFields,
} from "../_read_row.ts";
import type { Dtype } from "../dtype/dtype.ts";
import { checkFields, makeFamily } from "./_family.ts";
import type { NamedTypedTupleFactory } from "./types.ts";

/**
 * Defines a kind of typed array whose items have names, and returns its factory.
 * A field keeps its value through any sort or reversal.
 *
 * @example
 * ```ts
 * import { namedTypedTuple } from "@tuplekit/std/named-typed";
 * import { assert, assertEquals } from "@std/assert";
 *
 * const Point = namedTypedTuple(["x", "y"], { name: "Point" });
 * const p = Point([2, 1]);
 * assert(p instanceof Float64Array);
 * assertEquals([...p.sort()], [1, 2]);
 * assertEquals(`${p}`, "Point(x=2, y=1)");
 * ```
 *
 * @param fields The names of the items, in order.
 * @param options The default `dtype` (`"float64"`), and the `name` to print (`"tuple"`).
 * @returns The factory.
 * @throws {RangeError} If a field is repeated, or would hide a member or an index.
 */
export function namedTypedTuple<
  const F extends string,
  D extends Dtype = "float64",
>(
  fields: readonly F[],
  options: { dtype?: D; name?: string } = {},
): NamedTypedTupleFactory<NoInfer<F>, NoInfer<D>> {
  const action = "define a named typed tuple";
  checkOptions(options, action);
  const { dtype = "float64", name = "tuple" } = options;
  checkDtype(dtype, action);
  if (typeof name !== "string") {
    throw wrongKind(action, "the name", "a string", name);
  }
  const family = makeFamily(name, checkFields(fields, action), dtype);
  const factory = makeFactory(family);
  families.set(factory, family);
  return factory as NamedTypedTupleFactory<F, D>;
}

type Mapper = (...args: unknown[]) => unknown;

function makeFactory(family: Family): object {
  const { name, fields } = family;
  const action = `make a ${name}`;
  const usual = family.kind(family.dtype);

  function kindOf(dtype: unknown): Kind {
    if (dtype === undefined) return usual;
    checkDtype(dtype, action);
    return family.kind(dtype as Dtype);
  }

  function copy(source: unknown, { Class }: Kind): Tuple {
    const items = itemsOf(source, fields, action);
    const tuple = new Class(fields.length);
    for (let i = 0; i < fields.length; i++) {
      tuple[i] = checkNumber(items[i], action, fields[i]!);
    }
    return tuple;
  }

  function view(
    buffer: ArrayBufferLike,
    byteOffset: number,
    { Class }: Kind,
  ): Tuple {
    checkSpan(
      buffer,
      byteOffset,
      fields.length,
      Class.BYTES_PER_ELEMENT,
      action,
    );
    return new Class(buffer, byteOffset, fields.length);
  }

  function factory(source?: unknown, second?: unknown, third?: unknown): Tuple {
    if (source === undefined || typeof source === "string") {
      return new (kindOf(source ?? second).Class)(fields.length);
    }
    if (typeof source === "number") {
      throw wrongKind(action, "the values", "in an array (or use of)", source);
    }
    if (Array.isArray(source) || !isBuffer(source)) {
      return copy(source, kindOf(second));
    }
    if (typeof second === "string" && third === undefined) {
      return view(source, 0, kindOf(second));
    }
    return view(
      source,
      second === undefined ? 0 : second as number,
      kindOf(third),
    );
  }

  function from(source: unknown, map?: Mapper, thisArg?: unknown): Tuple {
    if (map === undefined) return copy(source, usual);
    checkFunction(map, action);
    const items = itemsOf(source, fields, action);
    return copy(
      fields.map((field, i) => map.call(thisArg, items[i], i, field)),
      usual,
    );
  }

  function fromObject(
    object: Record<string, unknown>,
    map?: Mapper,
    thisArg?: unknown,
  ): Tuple {
    checkHasFields(object, fields, action);
    if (map !== undefined) checkFunction(map, action);
    const values = fields.map((field) => {
      const value = object[field];
      if (value !== undefined) {
        return map ? map.call(thisArg, value, field) : value;
      }
      checkNamesKept(object, field, action);
      return 0;
    });
    return copy(values, usual);
  }

  function isInstance(value: unknown): boolean {
    return isNamed(value) && value[KIND].family === family &&
      value[KIND].fields.length === fields.length;
  }

  return Object.defineProperties(factory, {
    name: { value: name },
    fields: { value: Object.freeze(fields.slice()) },
    dtype: { value: family.dtype },
    from: { value: from },
    fromObject: { value: fromObject },
    of: { value: (...values: unknown[]) => copy(values, usual) },
    [Symbol.hasInstance]: { value: isInstance },
  });
}

/** Refuses a value whose data is not in its properties, so that all fields would be 0. */
function checkHasFields(
  source: unknown,
  fields: readonly string[],
  action: string,
): void {
  let advice = "For a Map, pass Object.fromEntries(map)";
  if (typeof source === "object" && source !== null) {
    if (fieldsOf(source)) return;
    if (isBuffer(source) || ArrayBuffer.isView(source)) {
      advice = "Pass a typed array or a buffer to the factory itself";
    } else if (Symbol.iterator in source) {
      if (ownsFields(source, fields)) return;
    } else if (!isThenable(source) || fields.some((field) => field in source)) {
      return;
    }
  }
  throw wrongClass(
    action,
    "the source",
    "an object with fields",
    source,
    advice,
  );
}
