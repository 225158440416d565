import { checkDepth } from "../internal/_limits.ts";
import { declaresNumber } from "./_declared_types.ts";
import {
  type JsonNumbers,
  memberOf,
  partAt,
  type Path,
} from "./_json_numbers.ts";
import type { Outcome } from "./_schema_outcome.ts";

type Run = (value: unknown) => Outcome;

/** An item of a JSON text under one check. Its numbers are swapped in place. */
export class JsonItem {
  #value: unknown;
  readonly #numbers: JsonNumbers;
  readonly #run: Run;
  readonly #check: unknown;

  constructor(value: unknown, numbers: JsonNumbers, run: Run, check: unknown) {
    this.#value = value;
    this.#numbers = numbers;
    this.#run = run;
    this.#check = check;
  }

  /** Runs the check. Throwing is a refusal, since it may be due to a number's type. */
  check(): Outcome {
    try {
      return this.#run(this.#value);
    } catch (thrown) {
      return { issues: [{ message: "", path: [], thrown }] };
    }
  }

  at(path: Path): unknown {
    return partAt(this.#value, path);
  }

  declaresNumber(path: Path, inAnyBranch = false): boolean {
    return declaresNumber(this.#check, path, inAnyBranch);
  }

  /** Whether the number at a path is written with no point and no exponent. */
  isPlain(path: Path): boolean {
    return /^-?\d+$/.test(this.#numbers.writtenAt(path) ?? "");
  }

  /** The exact value at a path, if a whole number lies there. */
  integerAt(path: Path): bigint | undefined {
    if (typeof this.at(path) !== "number") return undefined;
    return this.#numbers.integerAt(path);
  }

  /** The numbers beyond 2⁵³ under a path, but for those in the same place in `answer`. */
  largeNumbers(under: Path, answer?: unknown): Path[] {
    const found: Path[] = [];
    findLarge(this.at(under), answer, [...under], found);
    return found;
  }

  /** Puts bigints for the whole numbers at these paths, and gives their paths. */
  makeExact(paths: Path[]): Path[] {
    return paths.filter((path) => {
      const integer = this.integerAt(path);
      if (integer !== undefined) this.#set(path, integer);
      return integer !== undefined;
    });
  }

  /** Undoes `makeExact`. */
  makeRounded(paths: Path[]): void {
    for (const path of paths) this.#set(path, Number(this.at(path)));
  }

  #set(path: Path, number: number | bigint): void {
    if (path.length === 0) this.#value = number;
    else Reflect.set(Object(this.at(path.slice(0, -1))), path.at(-1)!, number);
  }
}

function findLarge(
  value: unknown,
  answer: unknown,
  path: PropertyKey[],
  found: Path[],
): void {
  if (value === answer) return;
  if (typeof value === "number") {
    if (Math.abs(value) > Number.MAX_SAFE_INTEGER) found.push([...path]);
  } else if (typeof value === "object" && value !== null) {
    checkDepth(path.length, "parse a tuple");
    for (
      const key of Array.isArray(value) ? value.keys() : Object.keys(value)
    ) {
      path.push(key);
      findLarge(value[key as keyof object], memberOf(answer, key), path, found);
      path.pop();
    }
  }
}
