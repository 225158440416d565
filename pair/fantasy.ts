/**
 * A drop-in for the `Tuple` of the ramda-fantasy package: a curried, array-like
 * pair that is a Fantasy Land setoid, semigroup, functor and apply.
 *
 * ```ts
 * import { Tuple } from "@tuplekit/std/pair/fantasy";
 * import { assertEquals } from "@std/assert";
 *
 * const logged = Tuple("a", [1]).concat(Tuple("b", [2]));
 * assertEquals(logged.toString(), 'Tuple("ab", [1, 2])');
 * ```
 *
 * @module
 */

import { checkFunction, wrongKind } from "../internal/_check.ts";
import { mix } from "../internal/_mix.ts";
import { startDepth } from "../internal/_opt_in.ts";
import { deepEquals, deepWord } from "../compare/deep_equals.ts";
import { show } from "./_show.ts";

/**
 * A value that can be joined to another of its type, such as a string or an array.
 *
 * @example
 * ```ts
 * import { type Semigroup, Tuple } from "@tuplekit/std/pair/fantasy";
 * import { assertEquals } from "@std/assert";
 *
 * const twice = <A extends Semigroup>(t: Tuple<A, A>) => t.concat(t);
 * assertEquals(twice(Tuple("a", "b"))[1], "bb");
 * ```
 */
export type Semigroup =
  | { concat(other: never): unknown }
  | { "fantasy-land/concat"(other: never): unknown };

/**
 * An immutable, array-like pair.
 *
 * @example
 * ```ts
 * import { Tuple } from "@tuplekit/std/pair/fantasy";
 * import { assert } from "@std/assert";
 *
 * const entry: Tuple<string, number> = Tuple("age", 36);
 * assert(entry.map((n) => n + 1).equals(Tuple("age", 37)));
 * ```
 *
 * @typeParam A The first item.
 * @typeParam B The second item.
 */
export interface Tuple<A, B> {
  /** The first item. */
  readonly 0: A;
  /** The second item. */
  readonly 1: B;
  /** The item at an index. */
  readonly [index: number]: A | B;
  /** The number of items. */
  readonly length: 2;
  /** The name by which Sanctuary and ramda-fantasy know the type. */
  readonly "@@type": "ramda-fantasy/Tuple";
  /** Joins the first items, and joins the second items. */
  concat<C extends Semigroup, D extends Semigroup>(
    this: Tuple<C, D>,
    other: Tuple<C, D>,
  ): Tuple<C, D>;
  /** Transforms the second item. */
  map<C>(fn: (second: B) => C): Tuple<A, C>;
  /** Joins the first items, and applies this second item to that of `other`. */
  ap<S extends Semigroup, C, D>(
    this: Tuple<S, (value: C) => D>,
    other: Tuple<S, C>,
  ): Tuple<S, D>;
  /** Whether `other` is such a tuple, with items equal by `deepEquals`. */
  equals(other: unknown): boolean;
  /** A hash that equal tuples share. It follows the contents of the items. */
  hashCode(): number;
  /** The tuple as source text: `Tuple("a", [1, 2])`. */
  toString(): string;
  /** The two items. */
  [Symbol.iterator](): IterableIterator<A | B>;
  /** The same as `concat`. */
  "fantasy-land/concat"<C extends Semigroup, D extends Semigroup>(
    this: Tuple<C, D>,
    other: Tuple<C, D>,
  ): Tuple<C, D>;
  /** The same as `map`. */
  "fantasy-land/map"<C>(fn: (second: B) => C): Tuple<A, C>;
  /** `ap` the other way round, as Fantasy Land has it: `other` holds the function. */
  "fantasy-land/ap"<S extends Semigroup, C>(
    this: Tuple<S, B>,
    other: Tuple<S, (value: B) => C>,
  ): Tuple<S, C>;
  /** The same as `equals`. */
  "fantasy-land/equals"(other: unknown): boolean;
}

/**
 * The type of the function {@linkcode Tuple}.
 *
 * @example
 * ```ts
 * import { Tuple, type TupleConstructor } from "@tuplekit/std/pair/fantasy";
 * import { assertEquals } from "@std/assert";
 *
 * const { fst, snd }: TupleConstructor = Tuple;
 * assertEquals([fst(Tuple(1, 2)), snd(Tuple(1, 2))], [1, 2]);
 * ```
 */
export interface TupleConstructor {
  /** Takes the first item now, and the second in another call. */
  <A>(first: A): <B>(second: B) => Tuple<A, B>;
  /** Makes a tuple. */
  <A, B>(first: A, second: B): Tuple<A, B>;
  /** Makes a tuple; `new` changes nothing. */
  new <A, B>(first: A, second: B): Tuple<A, B>;
  /** The first item of a tuple, or of an array of two. */
  fst<A>(tuple: { readonly 0: A; readonly length: 2 }): A;
  /** The second item of a tuple, or of an array of two. */
  snd<B>(tuple: { readonly 1: B; readonly length: 2 }): B;
}

type Two = ArrayLike<unknown>;

function checked(tuple: Two, action: string): Two {
  if (typeof tuple === "object" && tuple?.length === 2) return tuple;
  throw wrongKind(action, "the argument", "a tuple of two", tuple);
}

function join(left: unknown, right: unknown, action: string): unknown {
  const methods = left as Record<string, unknown> | undefined;
  const concat = methods?.concat ?? methods?.["fantasy-land/concat"];
  if (typeof concat === "function") return concat.call(left, right);
  throw wrongKind(action, "an item", "a semigroup, with a concat method", left);
}

function apply(holder: Two, argument: Two): Two {
  const fn = holder[1] as (value: unknown) => unknown;
  checkFunction(fn, "apply a tuple", "its second item");
  return new Instance(
    join(holder[0], argument[0], "apply a tuple"),
    fn(argument[1]),
  );
}

// The inner name is the one that consoles print.
const Instance = class Tuple {
  [index: number]: unknown;
  declare readonly length: 2;

  constructor(first: unknown, second: unknown) {
    this[0] = first;
    this[1] = second;
    this.length = 2;
    Object.freeze(this);
  }

  get "@@type"(): string {
    return "ramda-fantasy/Tuple";
  }

  concat(other: Two): Two {
    const action = "concat tuples";
    checked(other, action);
    return new Tuple(
      join(this[0], other[0], action),
      join(this[1], other[1], action),
    );
  }

  map(fn: (second: unknown) => unknown): Two {
    checkFunction(fn, "map a tuple");
    return new Tuple(this[0], fn(this[1]));
  }

  ap(other: Two): Two {
    return apply(this, checked(other, "apply a tuple"));
  }

  equals(other: unknown): boolean {
    return other instanceof Tuple && deepEquals(this[0], other[0]) &&
      deepEquals(this[1], other[1]);
  }

  hashCode(): number {
    return mix(
      mix(2, deepWord(this[0], startDepth)),
      deepWord(this[1], startDepth),
    ) >>> 0;
  }

  toString(): string {
    return `Tuple(${show(this[0])}, ${show(this[1])})`;
  }

  [Symbol.iterator](): IterableIterator<unknown> {
    return Array.prototype.values.call(this);
  }

  "fantasy-land/concat"(other: Two): Two {
    return this.concat(other);
  }

  "fantasy-land/map"(fn: (second: unknown) => unknown): Two {
    return this.map(fn);
  }

  "fantasy-land/ap"(other: Two): Two {
    return apply(checked(other, "apply a tuple"), this);
  }

  "fantasy-land/equals"(other: unknown): boolean {
    return this.equals(other);
  }
};

/**
 * Makes a pair, from two arguments at once or from one at a time.
 *
 * @example
 * ```ts
 * import { Tuple } from "@tuplekit/std/pair/fantasy";
 * import { assert, assertEquals } from "@std/assert";
 *
 * assert(Tuple("a")(1).equals(Tuple("a", 1)));
 * assertEquals(Tuple.snd(Tuple("a", 1)), 1);
 * ```
 */
export const Tuple: TupleConstructor = /* @__PURE__ */ (() => {
  // Two declared parameters, since `R.curry` and `R.lift` read `length`.
  function Tuple(first: unknown, second: unknown): unknown {
    if (arguments.length > 1) return new Instance(first, second);
    if (arguments.length === 1) {
      return (last: unknown) => new Instance(first, last);
    }
    throw new TypeError(
      "Cannot make a tuple: it needs one or two arguments, got none",
    );
  }
  // This makes `instanceof Tuple` hold.
  Tuple.prototype = Instance.prototype;
  Tuple.fst = (tuple: Two) => checked(tuple, "take the first item")[0];
  Tuple.snd = (tuple: Two) => checked(tuple, "take the second item")[1];
  return Tuple as unknown as TupleConstructor;
})();
