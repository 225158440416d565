// Times the contenders of one case in turns, each in a process of its own. The
// machine's speed drifts, but little from one turn to the next, so what counts is
// the ratio within a turn.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import type { Case } from "./case.ts";
import { COMMANDS, ROOT, type Runtime } from "./runtimes.ts";
import type { Greeting } from "./serve.ts";

/** A contender of a case, with one build of the library. */
export interface Entrant {
  /** Its name in the results. */
  label: string;
  contender: string;
  /** The folder of the build. */
  build: string;
}

/** How an entrant did. */
export interface Finish {
  label: string;
  /** The median of its turns: nanoseconds or bytes for an item. */
  figure: number;
  /** The median of the turns' ratios of its figure to the first entrant's. */
  ratio: number;
}

/** An entrant that could not run, or that gave another answer than the first. */
export class Disqualified extends Error {
  constructor(readonly entrant: Entrant, reason: string) {
    super(`${entrant.label} ${reason}`);
  }
}

/** Noise cannot close a gap like this, and such entrants would take minutes. */
const FAR_BEHIND = 8;

/** A case that takes longer than this for a turn of all gets as few as a third of them. */
const USUAL_TURN_MS = 500;

/** An entrant's process. */
class Runner {
  readonly figures: number[] = [];
  readonly #child;
  readonly #closed;
  readonly #lines;
  #errors = "";

  constructor(readonly entrant: Entrant, [program, ...args]: string[]) {
    this.#child = spawn(program!, args, { cwd: ROOT });
    this.#closed = once(this.#child, "close");
    this.#child.stderr.on("data", (text) => this.#errors += text);
    this.#lines = createInterface(this.#child.stdout)[Symbol.asyncIterator]();
  }

  async read<T>(): Promise<T> {
    const { value, done } = await this.#lines.next();
    if (!done) return JSON.parse(value);
    await this.#closed;
    const cause = this.#errors.match(/\w*Error: .*/)?.[0] ?? this.#errors;
    throw new Disqualified(this.entrant, `failed: ${cause}`);
  }

  /**
   * Keeps its main thread on the first processor, where `taskset` can. Those of a
   * virtual machine differ in speed, and a process tends to stay on the one it got.
   */
  pin(): void {
    spawnSync("taskset", ["-p", "1", `${this.#child.pid}`]);
  }

  async takeTurn(): Promise<void> {
    this.#child.stdin.write("\n");
    this.figures.push(await this.read());
  }

  async stop(): Promise<void> {
    this.#child.kill();
    await this.#closed;
  }
}

function median(numbers: number[]): number {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[sorted.length >> 1]! + sorted[sorted.length - 1 >> 1]!) / 2;
}

/** Waits until all are set up, and tells whether they are to take turns. */
async function greet(runners: Runner[]): Promise<boolean> {
  let agreed: string | undefined;
  for (const runner of runners) {
    const { answer, figure } = await runner.read<Greeting>();
    if (answer !== (agreed ??= answer)) {
      throw new Disqualified(runner.entrant, "gives another answer");
    }
    if (figure !== undefined) runner.figures.push(figure);
  }
  return runners[0]!.figures.length === 0;
}

/** Races the entrants of a case. The first is the one that all are compared to. */
export async function race(
  runtime: Runtime,
  suite: string,
  job: Case,
  entrants: Entrant[],
  turns: number,
): Promise<Finish[]> {
  const runners = entrants.map((entrant) =>
    new Runner(entrant, [
      ...COMMANDS[runtime],
      `${entrant.build}/serve.js`,
      pathToFileURL(`${entrant.build}/suites/${suite}.js`).href,
      job.name,
      entrant.contender,
    ])
  );
  const ours = runners[0]!.figures;
  try {
    let racing = await greet(runners) ? runners : [];
    if (!job.usesThreads) racing.forEach((runner) => runner.pin());
    const deadline = performance.now() + turns * USUAL_TURN_MS;
    for (let turn = 0; turn < turns; turn++) {
      if (turn >= turns / 3 + 1 && performance.now() > deadline) break;
      for (const runner of racing) await runner.takeTurn();
      // Whoever goes first may gain or lose by it, so the order is turned round.
      racing = racing.filter(({ figures }) =>
        Math.min(...figures) < FAR_BEHIND * Math.max(...ours)
      ).reverse();
    }
  } finally {
    await Promise.all(runners.map((runner) => runner.stop()));
  }
  return runners.map(({ entrant, figures }) => ({
    label: entrant.label,
    figure: median(figures),
    ratio: median(figures.map((figure, turn) => figure / ours[turn]!)),
  }));
}
