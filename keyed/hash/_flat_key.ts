// A key of any length and nesting, written out as one run of cells:
//
//   "a"                     "a"
//   [3, 4]                  ARRAY(2) 3 4
//   [[3, 4], new Date(5)]   ARRAY(5) ARRAY(2) 3 4 DATE(1) 5
//
// Equal keys have equal cells, so a table needs no object for a key, and one loop
// compares any two.
import { copyTyped } from "../../internal/_copy_typed.ts";
import {
  ARRAY,
  BYTES,
  DATE,
  kindOf,
  OTHER,
  STRING,
} from "../../internal/_kind.ts";
import { checkCount, checkDepth } from "../../internal/_limits.ts";
import { mix, numberWord, SEED, stringWord } from "../../internal/_mix.ts";
import { startDepth } from "../../internal/_opt_in.ts";
import { equalsAt } from "../../compare/equals.ts";
import { wordOf } from "../../compare/hash.ts";
import { copyKey } from "../_copy_key.ts";
import { isLong, isShort, type StringPool } from "./_string_pool.ts";

/** The cell that opens an array or a Date. */
class Marker {
  /** How many of the following cells belong to it. */
  declare readonly span: number;
  /** For a typed array, which is handed back as one: the array. */
  declare typed: Uint8Array | undefined;

  constructor(span: number, typed?: Uint8Array) {
    this.span = span;
    this.typed = typed;
  }
}

const DATE_MARKER = /* @__PURE__ */ new Marker(1);
/** Shared by all short arrays, so that their markers cost no memory. */
const MARKERS: Marker[] = [];

/** The marker of a plain array. */
export function arrayMarker(span: number): Marker {
  return span < 128 ? MARKERS[span] ??= new Marker(span) : new Marker(span);
}

/** An array for cells. */
export function newCells(length: number): unknown[] {
  const cells = new Array(length);
  // Otherwise the engine keeps one of numbers in another form than the rest.
  cells[0] = null;
  return cells;
}

/** Saves the next look-up from allocating. Taken while in use, so calls may nest. */
let spare: FlatKey | undefined;

/** Writes out a key. Call {@linkcode FlatKey.recycle} when done with the result. */
export function flatten(key: unknown, pool?: StringPool): FlatKey {
  const flat = spare ?? new FlatKey();
  spare = undefined;
  flat.length = 0;
  flat.pool = pool;
  flat.hash = Array.isArray(key)
    ? writeArray(flat, key, SEED, startDepth)
    : writePart(flat, key, SEED, startDepth);
  flat.pool = undefined;
  return flat;
}

/** A key that is being looked up or stored. */
export class FlatKey {
  readonly cells: unknown[] = newCells(10);
  /** How many of the cells are in use. */
  length = 0;
  hash = 0;
  /** While it is being written: the pool of the table that it is for. */
  pool: StringPool | undefined;
  /** Whether it holds an object or anything large, which is the caller's. */
  isBorrowed = false;
  /** Where a table last found it, or -1, and that table's version at the time. */
  address = -1;
  version = 0;

  /** Copies whatever the caller could still change. */
  detach(): void {
    if (!this.isBorrowed) return;
    for (let i = 0; i < this.length; i++) {
      const cell = this.cells[i];
      if (!(cell instanceof Marker)) this.cells[i] = copyKey(cell, false);
      else if (cell.typed) cell.typed = copyTyped(cell.typed);
    }
  }

  /** Offers it to the next look-up, unless that would keep something alive. */
  recycle(): void {
    if (!this.isBorrowed && this.length < 256) {
      spare = this;
    }
  }
}

// Both of these append cells, and return `hash` with them mixed in.

function writeArray(
  flat: FlatKey,
  items: ArrayLike<unknown>,
  hash: number,
  depth: number,
): number {
  checkDepth(depth, "hash");
  const { cells, length: start } = flat;
  const count = items.length;
  checkCount(count, "hash");
  let at = start + 1;
  for (let i = 0; i < count; i++) {
    const item = items[i];
    // The two commonest kinds cost no call. `| 0` turns -0 into 0, and unboxes.
    if (typeof item === "number" && (item | 0) === item) {
      hash = mix(hash, cells[at++] = item | 0);
    } else if (typeof item === "string" && isShort(item)) {
      hash = mix(hash, stringWord(cells[at++] = item));
    } else {
      flat.length = at;
      hash = writePart(flat, item, hash, depth + 1);
      at = flat.length;
    }
  }
  cells[start] = arrayMarker(at - start - 1);
  flat.length = at;
  return mix(hash + 1, count);
}

function writePart(
  flat: FlatKey,
  part: unknown,
  hash: number,
  depth: number,
): number {
  if (typeof part === "number") {
    flat.cells[flat.length++] = part === 0 ? 0 : part;
    return mix(hash, numberWord(part));
  }
  if (typeof part === "string" && isShort(part)) {
    flat.cells[flat.length++] = part;
    return mix(hash, stringWord(part));
  }
  if (Array.isArray(part)) return writeArray(flat, part, hash, depth);
  const at = flat.length;
  const kind = kindOf(part);
  if (kind === ARRAY) {
    hash = writeArray(flat, part as Uint8Array, hash, depth);
    flat.cells[at] = new Marker(flat.length - at - 1, part as Uint8Array);
    flat.isBorrowed = true;
    return hash;
  }
  if (kind === DATE) {
    flat.cells[flat.length++] = DATE_MARKER;
    return writePart(flat, (part as Date).getTime(), ~hash, depth);
  }
  if (kind === OTHER || kind === BYTES || kind === STRING) {
    flat.isBorrowed = true;
  }
  const pooled = isLong(part) ? flat.pool?.get(part) : undefined;
  flat.cells[flat.length++] = pooled ? pooled.text : part;
  return mix(
    hash,
    pooled ? pooled.word ||= wordOf(part, depth) : wordOf(part, depth),
  );
}

/** Whether two cells that are not identical stand for equal things. */
export function sameCell(a: unknown, b: unknown): boolean {
  if (!(a instanceof Marker)) return equalsAt(a, b, startDepth);
  return b instanceof Marker && a.span === b.span && a !== DATE_MARKER &&
    b !== DATE_MARKER;
}

/** How many cells the key or part that starts with this cell takes. */
export function lengthOf(cell: unknown): number {
  return cell instanceof Marker ? cell.span + 1 : 1;
}

/** A copy, to hand out, of the key or part that starts at `cells[at]`. */
export function readKey(cells: unknown[], at: number): unknown {
  const cell = cells[at];
  if (typeof cell !== "object") return cell;
  if (!(cell instanceof Marker)) return copyKey(cell, true);
  if (cell === DATE_MARKER) return new Date(cells[at + 1] as number);
  if (cell.typed) return copyTyped(cell.typed);

  const items = new Array(cell.span);
  let count = 0;
  for (let i = at + 1; i <= at + cell.span; i += lengthOf(cells[i])) {
    items[count++] = typeof cells[i] === "object"
      ? readKey(cells, i)
      : cells[i];
  }
  return Object.freeze(count < cell.span ? items.slice(0, count) : items);
}
