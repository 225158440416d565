// How the files in cases/ say what an idiom must do.

/** The free variables of an idiom. It also sees every export of the package. */
export type Variables = Record<string, unknown>;

/**
 * The variables, then what each idiom of the row gives. A declaration gives the
 * values that it binds, and a loop gives those of each turn. A map gives its
 * entries, and any other iterable object an array of its items.
 */
export type Example = readonly [given: Variables, ...expected: unknown[]];

/** The examples for each row, by its first cell: the other library's own, then awkward ones. */
export type Cases = Record<string, readonly Example[]>;

/** For each idiom of a row that is a type: the code of a value that fits, and of one that does not. */
export type TypeCases = Record<
  string,
  readonly [fits: string, misfit: string][]
>;

/** An expectation about something other than the plain result. */
export class Reading {
  constructor(
    readonly read: (result: never, variables: never) => unknown,
    readonly expected: unknown,
  ) {}
}

/** An expectation of an error. */
export class Throws {
  constructor(readonly type: new () => Error) {}
}

/** Expects `read`, given the result and the variables, to return `expected`. */
export function via(read: Reading["read"], expected: unknown): Reading {
  return new Reading(read, expected);
}

/** Expects the idiom to change `items` to these. */
export function leaves(...expected: unknown[]): Reading {
  return via((_, { items }: Variables) => items, expected);
}

/** Expects the idiom to throw. */
export function throws(type: new () => Error): Throws {
  return new Throws(type);
}

/** An example in which `fn` must be called with these first arguments, in turn. */
export function calls(given: Variables, ...expected: unknown[][]): Example {
  const seen: unknown[][] = [];
  const fn = (...args: unknown[]) =>
    void seen.push(args.slice(0, expected[0]?.length));
  return [{ ...given, fn }, via(() => seen, expected)];
}
