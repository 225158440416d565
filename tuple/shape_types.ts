/**
 * A check for one position of {@linkcode tupleOf}: a type name, a type guard,
 * another shape, or any {@link https://standardschema.dev | Standard Schema}.
 * `"object"` does not admit `null`, and `"unknown"` admits anything.
 *
 * @example
 * ```ts
 * import { type ItemCheck, tupleOf } from "@tuplekit/std/tuple";
 * import { assert } from "@std/assert";
 *
 * const pairOf = <const C extends ItemCheck>(check: C) => tupleOf(check, check);
 * assert(pairOf("number").is([3, 4]));
 * ```
 */
export type ItemCheck =
  | "string"
  | "number"
  | "bigint"
  | "boolean"
  | "symbol"
  | "undefined"
  | "null"
  | "object"
  | "function"
  | "unknown"
  | ((value: unknown) => boolean)
  | {
    readonly "~standard": {
      readonly version: 1;
      readonly validate: (value: unknown) => unknown;
    };
  };

/**
 * The type that a check or a whole shape gives.
 *
 * @example
 * ```ts
 * import { type Checked, tupleOf } from "@tuplekit/std/tuple";
 * import { assertEquals } from "@std/assert";
 *
 * const Score = tupleOf("string", "number");
 * const best: Checked<typeof Score> = Score.parse('["Ada", 36]');
 * assertEquals(best[1], 36);
 * ```
 *
 * @typeParam C The check.
 * @typeParam Side `"input"` for what a schema accepts, before any transform.
 */
export type Checked<C, Side extends "input" | "output" = "output"> = C extends
  { readonly "~standard": { readonly types?: infer Types } }
  ? NonNullable<Types> extends { readonly [S in Side]: infer T } ? T : unknown
  : C extends ((value: unknown) => value is infer T) ? T
  : C extends "string" ? string
  : C extends "number" ? number
  : C extends "bigint" ? bigint
  : C extends "boolean" ? boolean
  : C extends "symbol" ? symbol
  : C extends "undefined" ? undefined
  : C extends "null" ? null
  : C extends "object" ? object
  : C extends "function" ? (...args: never[]) => unknown
  : unknown;

/**
 * A checked form of tuple, made by {@linkcode tupleOf}. Its functions can be
 * passed around on their own, as in `rows.filter(shape.is)`.
 *
 * @example
 * ```ts
 * import { tupleOf, type TupleShape } from "@tuplekit/std/tuple";
 * import { assertEquals } from "@std/assert";
 *
 * const Point: TupleShape<readonly [number, number]> = tupleOf("number", "number");
 * assertEquals([[3, 4], [5]].filter(Point.is), [[3, 4]]);
 * ```
 *
 * @typeParam Output The tuple that `from` and `parse` return.
 * @typeParam Input What they accept, which differs if a schema transforms.
 */
export interface TupleShape<Output, Input = Output> {
  /** Whether a value is an array of this shape. */
  readonly is: (value: unknown) => value is Input;
  /**
   * A new tuple from an array of this shape. Anything else gets a TypeError that
   * names the position, what was wanted and what came.
   */
  readonly from: (value: unknown) => Output;
  /**
   * `from` for JSON, as text or as the bytes of a UTF-8 or UTF-16 file. A
   * byte-order mark is skipped. What is not JSON gets a SyntaxError. Where a
   * check wants a bigint, an integer is read as one, with all its digits. A guard
   * or a schema may run more than once to find that out.
   */
  readonly parse: (json: string | Uint8Array) => Output;
  /** Makes the shape a Standard Schema, for libraries that take one. */
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly types?: { readonly input: Input; readonly output: Output };
    readonly validate: (value: unknown) =>
      | { readonly value: Output; readonly issues?: undefined }
      | {
        readonly issues: readonly {
          readonly message: string;
          readonly path: readonly PropertyKey[];
        }[];
      };
  };
}

/**
 * What {@linkcode tupleOf} returns: a shape from which longer ones can be made.
 *
 * @example
 * ```ts
 * import { type ExtensibleShape, tupleOf } from "@tuplekit/std/tuple";
 * import { assertEquals } from "@std/assert";
 *
 * const Command: ExtensibleShape<readonly [string]> = tupleOf("string");
 * const [name, ...sizes] = Command.rest("number").parse('["resize", 80, 24]');
 * assertEquals([name, sizes], ["resize", [80, 24]]);
 * ```
 *
 * @typeParam Output The tuple that `from` and `parse` return.
 * @typeParam Input What they accept, which differs if a schema transforms.
 */
export interface ExtensibleShape<
  Output extends readonly unknown[],
  Input extends readonly unknown[] = Output,
> extends TupleShape<Output, Input> {
  /** As {@linkcode TupleShape}'s, and for an ArrayBuffer or any view of one too. */
  readonly parse: (json: string | ArrayBufferLike | ArrayBufferView) => Output;
  /**
   * A new shape with one more item, which may be absent or `undefined`. The check
   * is then not run.
   */
  readonly optional: <const C extends ItemCheck>(check: C) => ExtensibleShape<
    readonly [...Output, Checked<C>?],
    readonly [...Input, Checked<C, "input">?]
  >;
  /** A new shape that ends in any number of such items. Nothing can follow them. */
  readonly rest: <const C extends ItemCheck>(check: C) => Omit<
    ExtensibleShape<
      readonly [...Output, ...Checked<C>[]],
      readonly [...Input, ...Checked<C, "input">[]]
    >,
    "optional" | "rest"
  >;
}
