// A key's leads are two numbers that stand for its first two parts, so that most
// comparisons in the heap need not read the key:
//
//   key                      first   second
//   7                        7       its turn
//   [7, job]                 7       its turn
//   [desc(7), new Date(5)]   -7      5
//   [7, "a"]                 7       NaN
//
// Keys are in the order of their first leads and, where those are equal, of their
// second. NaN says nothing, so the keys themselves are then compared.
import { brandOf } from "../../internal/_brand.ts";
import { DATE, kindOf } from "../../internal/_kind.ts";
import { isUnordered } from "../../compare/compare.ts";

/** Gives the leads of the keys of one queue. */
export class LeadReader {
  readonly #first = new PartReader();
  readonly #second = new PartReader();

  first(key: unknown): number {
    return Array.isArray(key)
      ? this.#first.read(key[0], "item")
      : this.#first.read(key, "key");
  }

  /** Where nothing more can tell two keys apart, their turns do. */
  second(key: unknown, turn: number): number {
    if (!Array.isArray(key)) return turn;
    return key.length === 2 && isUnordered(key[1])
      ? this.#second.read(turn, "turn")
      : this.#second.read(key[1], "item");
  }
}

/** What a part is: a whole key, an item of one, or the key's turn. */
type Role = "key" | "item" | "turn";

/**
 * Numbers agree with the order only among parts that are built alike: `5` comes
 * after `[9]`, and before `new Date(1)`. So the first part that holds a number is
 * the pattern, and a part that is built otherwise gets NaN.
 */
class PartReader {
  #role: Role | undefined;
  /** What lies around the pattern's number, outermost first. */
  #layers: string[] = [];

  read(part: unknown, role: Role): number {
    if (this.#role === undefined) this.#learn(part, role);
    if (role !== this.#role) return NaN;
    let sign = 1;
    for (let i = 0; i < this.#layers.length; i++) {
      const layer = this.#layers[i]!;
      if (layerOf(part) !== layer) return NaN;
      if (layer === "desc") sign = -sign;
      part = inside(part, layer);
    }
    return typeof part === "number" ? sign * part : NaN;
  }

  /** Takes a part for the pattern, if it holds a number. */
  #learn(part: unknown, role: Role): void {
    const layers: string[] = [];
    while (typeof part !== "number") {
      const layer = layerOf(part);
      if (!LAYERS.includes(layer) || layers.length === MOST_LAYERS) return;
      layers.push(layer);
      part = inside(part, layer);
    }
    this.#role = role;
    this.#layers = layers;
  }
}

/** What may lie around a number, and keeps or reverses its order. */
const LAYERS = ["Date", "desc", "nullsFirst", "nullsLast"];
const MOST_LAYERS = 8;

function layerOf(part: unknown): string {
  return kindOf(part) === DATE ? "Date" : brandOf(part) ?? "";
}

function inside(part: unknown, layer: string): unknown {
  return layer === "Date"
    ? (part as Date).getTime()
    : (part as { value: unknown }).value;
}
