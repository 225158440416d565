import {
  checkFunction,
  checkNoCallback,
  checkOptions,
  wrongKind,
} from "../internal/_check.ts";
import type { RandomOptions } from "./slice_types.ts";

/** Returns a function that draws an index below its argument. */
export function randomIndexer(
  options: RandomOptions,
  action: string,
): (length: number) => number {
  checkNoCallback(options, action, "a source of random numbers as { random }");
  checkOptions(options, action);
  const { random = Math.random } = options;
  checkFunction(random, action, "random");
  return (length) => {
    const drawn = random();
    if (typeof drawn !== "number") {
      throw wrongKind(action, "the result of random", "a number", drawn);
    }
    if (!(drawn >= 0 && drawn < 1)) {
      throw new RangeError(
        `Cannot ${action}: the result of random must be at least 0 and below 1, got ${drawn}`,
      );
    }
    return Math.floor(drawn * length);
  };
}
