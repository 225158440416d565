import {
  checkFunction,
  checkOptions,
  wrongKind,
} from "../../internal/_check.ts";
import { compare } from "../../compare/compare.ts";
import type { Order } from "./_b_tree.ts";
import { copyBound } from "./_key_shape.ts";
import type { Walk } from "./_walk.ts";

/** Reads the comparator from the options of a constructor. */
export function orderOf(options: { compare?: Order }, action: string): Order {
  checkOptions(options, action);
  const { compare: order = compare } = options;
  checkFunction(order, action, "compare");
  return order;
}

/** Reads an option that is a boolean, and false if left out. */
export function flag<T>(
  options: T,
  name: keyof T & string,
  action: string,
): boolean {
  const value = options[name];
  if (value === undefined || typeof value === "boolean") return !!value;
  throw wrongKind(action, name, "a boolean", value);
}

/** The options that `prefix` and `between` share. */
export interface PagingOptions {
  reverse?: boolean;
  after?: unknown;
}

/** Reads which way a scan goes, and the key that it goes on after. */
export function pagingOf(
  options: PagingOptions,
  action: string,
): Pick<Walk, "reverse" | "cursor"> {
  checkOptions(options, action);
  const reverse = flag(options, "reverse", action);
  const key = copyBound(options.after);
  const cursor = key === undefined ? undefined : { key, after: !reverse };
  return { reverse, cursor };
}
