// Calls every export and method as a JavaScript user might by mistake. Each call
// must return, or throw an error of ours; one that throws must change nothing.
import { assert, assertEquals } from "@std/assert";
import { cyclic } from "../internal/_test_values.ts";
import * as kit from "../mod.ts";
import * as fantasy from "../pair/fantasy.ts";
import * as haskell from "../pair/haskell.ts";
import * as parallel from "../slices/parallel.ts";
import * as classic from "../tuple/classic.ts";

type Call = (args: unknown[]) => unknown;

/** Made anew for each call, since a call may keep or change its arguments. */
const ARGUMENTS: Record<string, () => unknown> = {
  "null": () => null,
  "undefined": () => undefined,
  '"ab"': () => "ab",
  "NaN": () => NaN,
  "-1": () => -1,
  "1.5": () => 1.5,
  "1": () => 1,
  "Infinity": () => Infinity,
  "{}": () => ({}),
  "Symbol()": () => Symbol(),
  "[1, 2]": () => [1, 2],
  "holes": () => new Array(2),
  "cycle": cyclic,
  "Map": () => new Map([[1, 2]]),
  "(x) => x": () => (x: unknown) => x,
};
const NAMES = Object.keys(ARGUMENTS);
const LISTS = [
  [],
  ...NAMES.map((a) => [a]),
  ...NAMES.flatMap((a) => NAMES.map((b) => [a, b])),
  // A third argument is reached only when the first two are right.
  ...["[1, 2]", "Map", "1"].flatMap((a) =>
    ["[1, 2]", "1", "(x) => x"].flatMap((b) => NAMES.map((c) => [a, b, c]))
  ),
];

const Point = kit.namedTypedTuple(["x", "y"]);
const entries = (): [unknown, number][] => [[[1, 2], 1], ["ab", 2]];

const INSTANCES: Record<string, () => object> = {
  TupleMap: () => new kit.TupleMap(entries()),
  TupleSet: () => new kit.TupleSet([[1, 2], "ab"]),
  SortedMap: () => new kit.SortedMap(entries()),
  KeyedTuple: () => new kit.KeyedTuple([{ ab: 1 }, 2] as never),
  Deque: () => new kit.Deque([1, 2]),
  PriorityQueue: () => new kit.PriorityQueue([1, 2]),
  seq: () => kit.seq([1, 2]),
  tupleOf: () => kit.tupleOf("number", "number"),
  classic: () => new classic.Tuple(1, 2),
  fantasy: () => fantasy.Tuple("a", "b"),
  factory: () => Point,
  point: () => Point([1, 2]),
  TypedTable() {
    const table = new kit.TypedTable(Point);
    table.push([1, 2]);
    return table;
  },
};

function isOurs(error: unknown, args: unknown[]): boolean {
  if (!(error instanceof Error)) return false;
  // `must` throws the error it is given, and the engine has "Cannot ..." messages too.
  if (error.cause !== undefined && args.flat().includes(error.cause)) {
    return true;
  }
  return /^Cannot [^:]+: /.test(error.message) &&
    !/^Cannot (read prop|destructure|convert (undefined|a Symbol|object)|set prop|use 'in'|assign)/
      .test(error.message);
}

/** What is wrong with one call, if anything. */
async function faultOf(
  call: Call,
  args: unknown[],
  state?: () => string,
): Promise<string | undefined> {
  const before = state?.();
  try {
    const result = await call(args);
    // A lazy result does its work only when it is read.
    if (typeof result === "object" && result && Symbol.iterator in result) {
      const [_first, _second] = result as Iterable<unknown>;
    }
  } catch (error) {
    if (!isOurs(error, args)) return String(error);
    if (state && state() !== before) {
      return `changed its collection, then threw ${error}`;
    }
  }
}

/** Tries every list of arguments, and returns one example of each fault. */
async function faultsOf(
  name: string,
  prepare: () => [Call, (() => string)?],
): Promise<string[]> {
  const faults = new Map<string, string>();
  for (const list of LISTS) {
    const [call, state] = prepare();
    const fault = await faultOf(
      call,
      list.map((argument) => ARGUMENTS[argument]!()),
      state,
    );
    if (fault && !faults.has(fault)) {
      faults.set(fault, `${name}(${list.join(", ")}): ${fault}`);
    }
  }
  return [...faults.values()];
}

function callOf(fn: (...args: unknown[]) => unknown): Call {
  return /^class\b/.test(String(fn))
    ? (args) => Reflect.construct(fn, args)
    : (args) => fn(...args);
}

/** The methods that we wrote, as opposed to those inherited from the language. */
function methodsOf(object: object): string[] {
  const names = new Set<string>();
  for (let link = object; link; link = Object.getPrototypeOf(link)) {
    for (
      const [name, { value }] of Object.entries(
        Object.getOwnPropertyDescriptors(link),
      )
    ) {
      if (
        typeof value === "function" && !String(value).includes("[native code]")
      ) names.add(name);
    }
  }
  names.delete("constructor");
  return [...names];
}

function functionsOf(module: object): [string, Call][] {
  return Object.entries(module)
    .filter(([, value]) =>
      typeof value === "function" && !(value.prototype instanceof Error)
    )
    .map(([name, fn]) => [name, callOf(fn)]);
}

for (
  const [subpath, module] of Object.entries({
    root: kit,
    classic,
    fantasy,
    haskell,
    parallel,
  })
) {
  Deno.test(`every function of the ${subpath} module answers bad input with a result or a clear error`, async () => {
    const functions = functionsOf(module);
    assert(functions.length > 0);
    const faults: string[] = [];
    for (const [name, call] of functions) {
      faults.push(...await faultsOf(name, () => [call]));
    }
    assertEquals(faults, []);
  });
}

for (const [kind, make] of Object.entries(INSTANCES)) {
  Deno.test(`every method of ${kind} answers bad input with a result or a clear error`, async () => {
    const methods = methodsOf(make());
    assert(methods.length > 0);
    const faults: string[] = [];
    for (const method of methods) {
      faults.push(
        ...await faultsOf(method, () => {
          const self = make() as Record<
            string,
            (...args: unknown[]) => unknown
          >;
          const state = () =>
            Symbol.iterator in self
              ? kit.format([...self as never as unknown[]])
              : "";
          return [(args) => self[method]!(...args), state];
        }),
      );
    }
    assertEquals(faults, []);
  });
}

Deno.test("every function takes 500,000 items, or refuses them with a clear error", async () => {
  const many = Object.freeze(
    Array.from({ length: 500_000 }, (_, i) => i % 1000),
  );
  const same = (x: unknown) => x;
  const faults: string[] = [];
  for (
    const [name, call] of [kit, classic, fantasy, haskell].flatMap(functionsOf)
  ) {
    for (const args of [[many], [many, same], [many, 2], [many, many]]) {
      const fault = await faultOf(call, args);
      if (fault) faults.push(`${name}: ${fault.slice(0, 200)}`);
    }
  }
  assertEquals(faults, []);
});
