// `JSON.parse` rounds every number to a double. This gives the digits back to the
// checks that want a bigint, and to error messages.
import type { Issue, Outcome } from "./_schema_outcome.ts";
import type { Validator } from "./_validators.ts";

type Path = readonly PropertyKey[];
type Holder = Record<PropertyKey, unknown>;

/** A parsed JSON text that remembers how its numbers were written. */
export class ExactJson {
  #text: string;
  #written: unknown;
  #mayRound: boolean | undefined;

  constructor(text: string, readonly value: unknown) {
    this.#text = text;
  }

  /** Checks an item, with a bigint in the place of each integer that has to be one. */
  check(validator: Validator, index: number): Outcome {
    const items = this.value as unknown[];
    const first = validator(items[index]);
    if (!first.issues && first.value === items[index]) return first;
    let outcome = first;
    let spoiled: Path | undefined;
    // Each round turns at least one number into a bigint, or is the last.
    for (;;) {
      const paths = outcome.issues
        ? outcome.issues.filter((issue) => this.#mayHelp(index, issue))
          .map(({ path }) => path)
        : this.#spoiled(index, outcome.value);
      const changed = paths.filter((path) => this.#toBigint([index, ...path]));
      if (changed.length === 0) break;
      if (!outcome.issues) spoiled = changed[0];
      try {
        outcome = validator(items[index]);
      } catch {
        // The check is one for numbers, so what it said of the number stands.
        if (spoiled) return lostDigits(spoiled);
        break;
      }
    }
    if (!outcome.issues) return outcome;
    if (spoiled) return lostDigits(spoiled);
    const [last] = outcome.issues;
    const asNumber = first.issues!.find((issue) =>
      samePath(issue.path, last.path) && !wantsBigint(issue)
    );
    return { issues: [asNumber ?? last] };
  }

  /** The message of an issue, with its number as the text has it. */
  reword({ message, path }: Issue): string {
    const written = this.#numberAt(path);
    if (written === undefined) return message;
    const shown = written.length > 40 ? `${written.slice(0, 40)}…` : written;
    return message.replace(
      /(the number|received) ([-+.\w]+)/g,
      (whole, lead, number) =>
        number === `${Number(written)}` ? `${lead} ${shown}` : whole,
    );
  }

  /** A guard such as `x !== 0` would pass `0n`, so a bigint needs a reason. */
  #mayHelp(index: number, issue: Issue): boolean {
    return wantsBigint(issue) ||
      isUnsafe(partAt(this.value, [index, ...issue.path]));
  }

  /** Where a schema made a bigint or a text out of an integer that was rounded. */
  #spoiled(index: number, output: unknown): Path[] {
    const found: Path[] = [];
    if (!(this.#mayRound ??= /\d{16}|\d[eE]/.test(this.#text))) return found;
    const pending: [unknown, unknown, Path][] = [
      [(this.value as unknown[])[index], output, []],
    ];
    for (const [before, after, path] of pending) {
      if (before === after) continue;
      if (isObject(before) && isObject(after)) {
        const keys = Array.isArray(before)
          ? before.keys()
          : Object.keys(before);
        for (const key of keys) {
          pending.push([before[key], after[key], [...path, key]]);
        }
      } else if (isUnsafe(before) && Number.isFinite(before)) {
        const exact = integerOf(this.#numberAt([index, ...path]));
        const copied = after === BigInt(before) || after === `${before}`;
        if (copied && `${after}` !== `${exact}`) found.push(path);
      }
    }
    return found;
  }

  #toBigint(path: Path): boolean {
    if (typeof partAt(this.value, path) !== "number") return false;
    const integer = integerOf(this.#numberAt(path));
    if (integer === undefined) return false;
    (partAt(this.value, path.slice(0, -1)) as Holder)[path.at(-1)!] = integer;
    return true;
  }

  /** The text of the number at a path, if there is one. */
  #numberAt(path: Path): string | undefined {
    const type = typeof partAt(this.value, path);
    if (type !== "number" && type !== "bigint") return undefined;
    this.#written ??= JSON.parse(quoteNumbers(this.#text));
    const written = partAt(this.#written, path);
    return typeof written === "string" ? written : undefined;
  }
}

/** The same JSON with each number in quotes. Node 20 gives a reviver no source text. */
function quoteNumbers(json: string): string {
  let inString = false;
  return json.replace(/\\.|"|-?\d[\d.eE+-]*/g, (token) => {
    if (token === '"') inString = !inString;
    return inString || token === '"' ? token : `"${token}"`;
  });
}

/** The exact value of a JSON number that is whole, such as `12`, `12.0` or `1.2e1`. */
function integerOf(written: string | undefined): bigint | undefined {
  if (written === undefined) return undefined;
  const [mantissa = "", exponent] = written.split(/e/i);
  const [whole = "", decimals = ""] = mantissa.split(".");
  const digits = BigInt(whole + decimals);
  if (digits === 0n) return digits;
  // Or a few characters, such as 1e999999999, could ask for gigabytes.
  const size = Math.abs(Number(written));
  if (size < 1 || exponent && size === Infinity) return undefined;
  const shift = Number(exponent ?? 0) - decimals.length;
  const scale = 10n ** BigInt(Math.abs(shift));
  if (shift >= 0) return digits * scale;
  return digits % scale === 0n ? digits / scale : undefined;
}

function lostDigits(path: Path): Outcome {
  const message =
    "the schema converts a number that has lost digits; let it take a bigint";
  return { issues: [{ message, path: [...path] }] };
}

function wantsBigint({ message, expected }: Issue): boolean {
  return expected === "bigint" || /bigint/i.test(message);
}

function isUnsafe(value: unknown): value is number {
  return typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER;
}

function isObject(value: unknown): value is Holder {
  return typeof value === "object" && value !== null;
}

function partAt(value: unknown, path: Path): unknown {
  for (const key of path) {
    if (!isObject(value) || !Object.hasOwn(value, key)) return;
    value = value[key];
  }
  return value;
}

function samePath(a: Path, b: Path): boolean {
  return a.length === b.length && a.every((key, i) => key === b[i]);
}
