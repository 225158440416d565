// Reading several iterators in step, and closing them as `for...of` closes one.

/** An iterator, and whether it has yet to be closed. */
export interface Source {
  readonly iterator: Iterator<unknown>;
  isOpen: boolean;
}

/** What one call has opened. Inputs that give the same iterator share a source. */
export type Sources = Map<Iterator<unknown>, Source>;

/** Opens an input, and notes it for {@linkcode closeAll}. */
export function openInput(input: Iterable<unknown>, sources: Sources): Source {
  const iterator = input[Symbol.iterator]();
  if (!sources.has(iterator)) sources.set(iterator, { iterator, isOpen: true });
  return sources.get(iterator)!;
}

/** Takes one step. An iterator that ends or throws has closed itself, and is not asked again. */
export function advance(source: Source): IteratorResult<unknown> {
  if (!source.isOpen) return { done: true, value: undefined };
  source.isOpen = false;
  const step = source.iterator.next();
  source.isOpen = !step.done;
  return step;
}

/** Closes every iterator, whatever the others do, then throws the first error. */
export function closeAll(sources: Sources, errors: unknown[]): void {
  for (const { iterator, isOpen } of sources.values()) {
    try {
      if (isOpen) iterator.return?.();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length) throw errors[0];
}
