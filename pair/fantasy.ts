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

import { BRAND, brandOf } from "../internal/_brand.ts";
import { checkFunction, wrongKind } from "../internal/_check.ts";
import { calledDirectly, oneLevelDown } from "../internal/_items.ts";
import { mix } from "../internal/_mix.ts";
import { ask, startDepth } from "../internal/_opt_in.ts";
import { deepEquals } from "../compare/deep_equals.ts";
import { hash } from "../compare/hash.ts";
import { adapted, itemWord } from "./_setoid.ts";
import { showTuple } from "./_show.ts";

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
  /** Whether `other` is such a tuple, with items equal by their `fantasy-land/equals`, or else by `deepEquals`. */
  equals(other: unknown): boolean;
  /** A hash that equal tuples share. It follows the contents of the items. */
  hashCode(): number;
  /** The tuple as source text: `Tuple("a", [1, 2])`. */
  toString(): string;
  /** The two items. */
  [Symbol.iterator](): IterableIterator<A | B>;
  /** As `concat`, but prefers the items' own `fantasy-land/concat`. */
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

/** Each kind of method asks the items for its own kind first. */
type ConcatNames = readonly string[];
const PLAIN: ConcatNames = ["concat", "fantasy-land/concat"];
const PREFIXED: ConcatNames = ["fantasy-land/concat", "concat"];

function join(
  left: unknown,
  right: unknown,
  names: ConcatNames,
  action: string,
): unknown {
  for (const name of names) {
    const concat = (left as Record<string, unknown> | undefined)?.[name];
    if (typeof concat === "function") return concat.call(left, right);
  }
  throw wrongKind(action, "an item", "a semigroup, with a concat method", left);
}

function concat(left: Two, right: Two, names: ConcatNames): Two {
  const action = "concat tuples";
  checked(right, action);
  return new Instance(
    join(left[0], right[0], names, action),
    join(left[1], right[1], names, action),
  );
}

function apply(holder: Two, argument: Two, names: ConcatNames): Two {
  const fn = holder[1] as (value: unknown) => unknown;
  checkFunction(fn, "apply a tuple", "the second item of the one applied");
  return new Instance(
    join(holder[0], argument[0], names, "apply a tuple"),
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

  get [BRAND](): string {
    return "fantasy Tuple";
  }

  concat(other: Two): Two {
    return concat(this, other, PLAIN);
  }

  map(fn: (second: unknown) => unknown): Two {
    checkFunction(fn, "map a tuple");
    return new Tuple(this[0], fn(this[1]));
  }

  ap(other: Two): Two {
    return apply(this, checked(other, "apply a tuple"), PLAIN);
  }

  equals(other: Two): boolean {
    if (brandOf(other) !== this[BRAND]) return false;
    if (calledDirectly()) {
      return oneLevelDown("equals", () => this.equals(other));
    }
    for (let i = 0; i < 2; i++) {
      const item = this[i];
      if (item === other[i]) continue;
      // The way through `deepEquals` would fill the stack at 1,000 levels.
      const same = item instanceof Tuple
        ? ask(item, "equals", other[i], startDepth)
        : deepEquals(adapted(item), adapted(other[i]));
      if (!same) return false;
    }
    return true;
  }

  hashCode(given?: typeof hash): number {
    // The library passes its own `hash`. Any other argument is ignored.
    const hashOf = typeof given === "function" ? given : hash;
    if (calledDirectly()) {
      return oneLevelDown("hashCode", () => this.hashCode(hashOf));
    }
    return mix(mix(2, itemWord(this[0], hashOf)), itemWord(this[1], hashOf)) >>>
      0;
  }

  toString(): string {
    return showTuple(this);
  }

  [Symbol.iterator](): IterableIterator<unknown> {
    return Array.prototype.values.call(this);
  }

  "fantasy-land/concat"(other: Two): Two {
    return concat(this, other, PREFIXED);
  }

  "fantasy-land/map"(fn: (second: unknown) => unknown): Two {
    return this.map(fn);
  }

  "fantasy-land/ap"(other: Two): Two {
    return apply(checked(other, "apply a tuple"), this, PREFIXED);
  }

  "fantasy-land/equals"(other: Two): boolean {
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
  // Fantasy Land finds the type of a value through this property.
  Instance.prototype.constructor = Tuple;
  Tuple.fst = (tuple: Two) => checked(tuple, "take the first item")[0];
  Tuple.snd = (tuple: Two) => checked(tuple, "take the second item")[1];
  return Tuple as unknown as TupleConstructor;
})();
