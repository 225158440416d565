// An ES module and a CommonJS one must see one type for each class.
import { TupleMap } from "@tuplekit/std";
import Classic from "@tuplekit/std/tuple/classic";
import { walls } from "./typed.js";

export const same: TupleMap<[x: number, y: number], string> = walls;
export const byDefault: Classic<[number, string]> = new Classic(1, "a");
export const inferred = new TupleMap([[[1, "a"], true]]);
