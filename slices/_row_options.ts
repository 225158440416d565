// Options that an eager function shares with the step of `seq` that has its name.
import { checkInteger, checkOptions } from "../internal/_check.ts";

/** Checks the arguments of `windows`, and gives the step. */
export function windowStep(size: number, options: { step?: number }): number {
  checkInteger(size, "make windows", "the size", 1);
  checkOptions(options, "make windows");
  const { step = 1 } = options;
  checkInteger(step, "make windows", "the step", 1);
  return step;
}

/** Refuses an index of `enumerate` beyond the safe integers, where two items would share one. */
export function checkIndex(start: number, offset: number): void {
  if (start + offset > Number.MAX_SAFE_INTEGER) {
    throw new RangeError(
      `Cannot enumerate: counting from ${start}, item ${offset} would pass the largest safe integer`,
    );
  }
}
