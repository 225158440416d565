// Reading several iterators in step, and closing them as `for...of` closes one.

/** The iterators that have yet to be closed, by the number of their input. */
export type OpenIterators = (Iterator<unknown> | undefined)[];

/** Takes one step. An iterator that ends or throws has closed itself, and is struck off. */
export function advance(
  open: OpenIterators,
  index: number,
): IteratorResult<unknown> {
  const iterator = open[index]!;
  open[index] = undefined;
  const step = iterator.next();
  if (!step.done) open[index] = iterator;
  return step;
}

/** Closes every iterator, whatever the others do, then throws the first error. */
export function closeAll(open: OpenIterators, errors: unknown[]): void {
  for (const iterator of open) {
    try {
      iterator?.return?.();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length) throw errors[0];
}
