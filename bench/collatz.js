/** The steps that the 2,000 numbers of a block take to reach 1: pure CPU work. */
export function collatzSteps(block) {
  let steps = 0;
  for (let start = block * 2000 + 1; start <= (block + 1) * 2000; start++) {
    for (let n = start; n !== 1; steps++) {
      const half = n / 2;
      n = half === Math.floor(half) ? half : 3 * n + 1;
    }
  }
  return steps;
}

/** Next to no work, so that only the cost of threads and copying shows. */
export function double(n) {
  return n * 2;
}
