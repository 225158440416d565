// `JSON.parse` rounds every number to a double. This finds the digits again.

/** The keys that lead to a part of a value. */
export type Path = readonly PropertyKey[];

const NUMBER = /^-?\d+(\.\d+)?(e[-+]?\d+)?$/i;

/** The numbers of a JSON text, as they are written. The text is read on first use. */
export class JsonNumbers {
  /** Where the item that is being checked lies. Other paths start from there. */
  readonly position: PropertyKey[] = [];
  readonly #text: string;
  #quoted: unknown;

  constructor(text: string) {
    this.#text = text;
  }

  /** The text of the number at a path, if there is one. */
  writtenAt(path: Path): string | undefined {
    this.#quoted ??= JSON.parse(quoteInexact(this.#text));
    const part = partAt(partAt(this.#quoted, this.position), path);
    if (typeof part === "number") return `${part}`;
    return typeof part === "string" && NUMBER.test(part) ? part : undefined;
  }

  /** The exact value of the number at a path, if it is whole. */
  integerAt(path: Path): bigint | undefined {
    return integerOf(this.writtenAt(path));
  }

  /** A message about the number at a path, which shows it as it is written. */
  reword(message: string, path: Path): string {
    return message.replace(
      /(the number|received) (-?\d[-+.\w]*|-?Infinity)/g,
      (whole, lead, rounded) => {
        const written = this.writtenAt(path);
        if (!written || rounded !== `${Number(written)}`) return whole;
        return `${lead} ${written.slice(0, 40)}${
          written.length > 40 ? "…" : ""
        }`;
      },
    );
  }
}

/**
 * The same JSON, with quotes around each number that a double may not hold: one of
 * over 15 characters, or with an exponent. Node 20 gives a reviver no source text.
 */
function quoteInexact(json: string): string {
  let quoted = "";
  let copied = 0;
  for (let i = 0; i < json.length; i++) {
    if (json[i] === '"') {
      while (json[++i] !== '"') if (json[i] === "\\") i++;
    } else if (json[i] === "-" || isDigit(json.charCodeAt(i))) {
      const start = i++;
      while (isDigit(json.charCodeAt(i)) || json[i] === ".") i++;
      const hasExponent = json[i] === "e" || json[i] === "E";
      if (hasExponent) { for (i += 2; isDigit(json.charCodeAt(i));) i++; }
      if (hasExponent || i - start > 15) {
        quoted += `${json.slice(copied, start)}"${json.slice(start, i)}"`;
        copied = i;
      }
    }
  }
  return quoted + json.slice(copied);
}

function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

/** The exact value of a JSON number that is whole, such as `12`, `12.0` or `1.2e1`. */
export function integerOf(written: string | undefined): bigint | undefined {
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

/** The own member of an object, or `undefined`. */
export function memberOf(value: unknown, key: PropertyKey): unknown {
  return typeof value === "object" && value && Object.hasOwn(value, key)
    ? value[key as keyof object]
    : undefined;
}

/** What lies at a path, or `undefined`. */
export function partAt(value: unknown, path: Path): unknown {
  return path.reduce(memberOf, value);
}
