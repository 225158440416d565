// A key's leads are two numbers that stand for its first two parts, so that most
// comparisons in the heap need not read the key. Keys are in the order of their
// first leads and, where those are equal, of their second. NaN says nothing.
import { brandOf } from "../../internal/_brand.ts";
import { DATE, kindOf } from "../../internal/_kind.ts";
import { isUnordered } from "../../compare/compare.ts";

/** Gives the leads of the keys of one queue. */
export class LeadReader {
  readonly #first = new PartReader();
  readonly #second = new PartReader();

  first(key: unknown): number {
    return Array.isArray(key)
      ? this.#first.read(key[0], IN_ARRAY)
      : this.#first.read(key, BARE);
  }

  /** Where nothing more can tell two keys apart, their turns do. */
  second(key: unknown, turn: number): number {
    if (!Array.isArray(key)) return turn;
    return key.length === 2 && isUnordered(key[1])
      ? this.#second.read(turn, BARE)
      : this.#second.read(key[1], IN_ARRAY);
  }
}

// A shape has a digit for where a part stands, and one for each layer around its number.
const BARE = 0;
const IN_ARRAY = 1;
const LAYERS = ["Date", "desc", "nullsFirst", "nullsLast"];
const MOST_SHAPE = 1e8;

/**
 * Leads agree with the order only among parts of one shape: `5` comes after `[9]`.
 * So the first part that has a lead sets the shape, and one of another gets NaN.
 */
class PartReader {
  #shape: number | undefined;

  read(part: unknown, shape: number): number {
    let sign = 1;
    while (typeof part !== "number") {
      const layer = kindOf(part) === DATE ? "Date" : brandOf(part) ?? "";
      if (!LAYERS.includes(layer) || shape > MOST_SHAPE) return NaN;
      shape = 10 * shape + 2 + LAYERS.indexOf(layer);
      if (layer === "desc") sign = -sign;
      part = layer === "Date"
        ? (part as Date).getTime()
        : (part as { value: unknown }).value;
    }
    return shape === (this.#shape ??= shape) ? sign * part : NaN;
  }
}
