// Searches and simulations.
import { tuple, TupleMap, TupleSet } from "../../mod.ts";
import { type Case, seeded } from "../case.ts";
import { program } from "./program.ts";

type Point = readonly [number, number];

const STEPS: Point[] = [[1, 0], [0, 1], [-1, 0], [0, -1]];

function maze(side: number): boolean[][] {
  const random = seeded(5);
  return Array.from(
    { length: side },
    (_, y) =>
      Array.from({ length: side }, (_, x) => x * y === 0 || random() > 0.25),
  );
}

const floodFill = program("flood fill: 2 integers", () => maze(250), (open) => {
  const distances = new TupleMap<Point, number>([[[0, 0], 0]]);
  const queue: Point[] = [[0, 0]];
  for (const [x, y] of queue) {
    const distance = distances.get([x, y])!;
    for (const [dx, dy] of STEPS) {
      const nx = x + dx, ny = y + dy;
      if (!open[ny]?.[nx] || distances.has([nx, ny])) continue;
      distances.set([nx, ny], distance + 1);
      queue.push([nx, ny]);
    }
  }
  return [distances.size, distances.get(queue.at(-1)!)];
}, (open) => {
  const distances = new Map([["0,0", 0]]);
  const queue: Point[] = [[0, 0]];
  for (const [x, y] of queue) {
    const distance = distances.get(`${x},${y}`)!;
    for (const [dx, dy] of STEPS) {
      const nx = x + dx, ny = y + dy;
      if (!open[ny]?.[nx]) continue;
      const key = `${nx},${ny}`;
      if (distances.has(key)) continue;
      distances.set(key, distance + 1);
      queue.push([nx, ny]);
    }
  }
  return [distances.size, distances.get(queue.at(-1)!.join())];
});

function soup(): Point[] {
  const random = seeded(6);
  return Array.from({ length: 3600 }, (_, i): Point => [i % 60, i / 60 | 0])
    .filter(() => random() < 0.35);
}

const life = program("game of life: 2 integers, read back", soup, (cells) => {
  let alive = new TupleSet(cells);
  for (let turn = 0; turn < 30; turn++) {
    const near = new TupleMap<Point, number>();
    for (const [x, y] of alive) {
      for (let i = 0; i < 9; i++) {
        if (i === 4) continue;
        near.update([x + i % 3 - 1, y + (i / 3 | 0) - 1], (n = 0) => n + 1);
      }
    }
    const next = new TupleSet<Point>();
    for (const [cell, n] of near) {
      if (n === 3 || n === 2 && alive.has(cell)) next.add(cell);
    }
    alive = next;
  }
  return alive.size;
}, (cells) => {
  let alive = new Set(cells.map(([x, y]) => `${x},${y}`));
  for (let turn = 0; turn < 30; turn++) {
    const near = new Map<string, number>();
    for (const cell of alive) {
      const comma = cell.indexOf(",");
      const x = +cell.slice(0, comma), y = +cell.slice(comma + 1);
      for (let i = 0; i < 9; i++) {
        if (i === 4) continue;
        const key = `${x + i % 3 - 1},${y + (i / 3 | 0) - 1}`;
        near.set(key, (near.get(key) ?? 0) + 1);
      }
    }
    const next = new Set<string>();
    for (const [cell, n] of near) {
      if (n === 3 || n === 2 && alive.has(cell)) next.add(cell);
    }
    alive = next;
  }
  return alive.size;
});

type Cart = [x: number, y: number, dx: number, dy: number, run: number];

/** Finds every state of a cart that may go straight for at most three steps. */
function drive(open: boolean[][], isNew: (...cart: Cart) => boolean): number {
  const queue: Cart[] = [[0, 0, 1, 0, 0]];
  for (const [x, y, dx, dy, run] of queue) {
    for (const [ex, ey] of STEPS) {
      const next = ex === dx && ey === dy ? run + 1 : 1;
      if (next > 3 || !open[y + ey]?.[x + ex]) continue;
      if (isNew(x + ex, y + ey, ex, ey, next)) {
        queue.push([x + ex, y + ey, ex, ey, next]);
      }
    }
  }
  return queue.length;
}

const cart = program("cart search: 5 integers", () => maze(80), (open) => {
  const seen = new TupleSet<Cart>();
  return drive(open, (x, y, dx, dy, run) => {
    if (seen.has([x, y, dx, dy, run])) return false;
    seen.add([x, y, dx, dy, run]);
    return true;
  });
}, (open) => {
  const seen = new Set<string>();
  return drive(open, (x, y, dx, dy, run) => {
    const key = `${x},${y},${dx},${dy},${run}`;
    if (seen.has(key)) return false;
    seen.add(key);
    return true;
  });
});

/** Finds every order of a stack that flipping its top can reach. */
function flip(start: number[], isNew: (stack: number[]) => boolean): number {
  const queue = [start];
  for (const stack of queue) {
    for (const count of [2, 7, 8]) {
      const next = stack.map((_, i) => stack[i < count ? count - 1 - i : i]!);
      if (isNew(next)) queue.push(next);
    }
  }
  return queue.length;
}

const pancakes = program(
  "pancake flips: 8 integers, held",
  () => [1, 2, 3, 4, 5, 6, 7, 8],
  (start) => {
    const seen = new TupleSet<number[]>();
    return flip(start, (stack) => seen.size < seen.add(stack).size);
  },
  (start) => {
    const seen = new Set<string>();
    return flip(
      start,
      (s) =>
        seen.size <
          seen.add(
            `${s[0]},${s[1]},${s[2]},${s[3]},${s[4]},${s[5]},${s[6]},${s[7]}`,
          ).size,
    );
  },
);

function walk(): Point[] {
  const random = seeded(7);
  let x = 0, y = 0;
  return Array.from({ length: 100_000 }, () => {
    const [dx, dy] = STEPS[Math.floor(random() * 4)]!;
    return tuple(x += dx, y += dy);
  });
}

const edges = program("edges of a walk: nested, by tuple()", walk, (path) => {
  const crossed = new TupleMap<readonly [Point, Point], number>();
  for (let i = 1; i < path.length; i++) {
    crossed.update(tuple(path[i - 1]!, path[i]!), (n = 0) => n + 1);
  }
  return crossed.size;
}, (path) => {
  const crossed = new Map<string, number>();
  for (let i = 1; i < path.length; i++) {
    const from = path[i - 1]!, to = path[i]!;
    const key = `${from[0]},${from[1]};${to[0]},${to[1]}`;
    crossed.set(key, (crossed.get(key) ?? 0) + 1);
  }
  return crossed.size;
});

export const grids: Case[] = [floodFill, life, cart, pancakes, edges];
