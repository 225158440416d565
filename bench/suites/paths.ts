// Dijkstra's algorithm, as one writes it with a PriorityMap, and as one writes it
// without: glued strings for keys, and a heap whose stale entries are skipped.
import TinyQueue from "tinyqueue";
import { PriorityMap, TupleMap } from "../../mod.ts";
import { type Case, seeded } from "../case.ts";
import { flights } from "../data.ts";
import { warmMaps } from "../warm.ts";

const SIDE = 300;
const STEPS = [[1, 0], [-1, 0], [0, 1], [0, -1]] as const;

/** The height of each cell. A step costs 1, and what it climbs or descends. */
function terrain(): number[][] {
  const random = seeded(4);
  const row = () => Array.from({ length: SIDE }, () => random() * 10 | 0);
  return Array.from({ length: SIDE }, row);
}

const isInside = (x: number, y: number) =>
  x >= 0 && y >= 0 && x < SIDE && y < SIDE;

// Each search gives the sum of the least costs of all that it can reach.

function gridByTuples(grid: number[][]): number {
  const best = new TupleMap<[x: number, y: number], number>([[[0, 0], 0]]);
  const frontier = new PriorityMap<[x: number, y: number]>([[[0, 0], 0]]);
  let sum = 0;
  while (frontier.size > 0) {
    const [[atX, atY], cost] = frontier.pop()!;
    sum += cost;
    for (const [dx, dy] of STEPS) {
      const x = atX + dx;
      const y = atY + dy;
      if (!isInside(x, y)) continue;
      const to: [number, number] = [x, y];
      const total = cost + 1 + Math.abs(grid[y]![x]! - grid[atY]![atX]!);
      if (total >= (best.get(to) ?? Infinity)) continue;
      best.set(to, total);
      frontier.set(to, total);
    }
  }
  return sum;
}

function gridByStrings(grid: number[][]): number {
  const best = new Map([["0,0", 0]]);
  const frontier = new TinyQueue<[cost: number, x: number, y: number]>(
    [[0, 0, 0]],
    (a, b) => a[0] - b[0],
  );
  let sum = 0;
  while (frontier.length > 0) {
    const [cost, atX, atY] = frontier.pop()!;
    if (cost > best.get(`${atX},${atY}`)!) continue;
    sum += cost;
    for (const [dx, dy] of STEPS) {
      const x = atX + dx;
      const y = atY + dy;
      if (!isInside(x, y)) continue;
      const to = `${x},${y}`;
      const total = cost + 1 + Math.abs(grid[y]![x]! - grid[atY]![atX]!);
      if (total >= (best.get(to) ?? Infinity)) continue;
      best.set(to, total);
      frontier.push([total, x, y]);
    }
  }
  return sum;
}

const MOST_LEGS = 4;
const ORIGINS = 20;

/** For each airport, the miles to each that it has a flight to. */
type Routes = Map<string, Map<string, number>>;

function routes(): Routes {
  const routes: Routes = new Map();
  for (const { origin, destination, distance } of flights()) {
    for (const airport of [origin, destination]) {
      if (!routes.has(airport)) routes.set(airport, new Map());
    }
    routes.get(origin)!.set(destination, distance);
  }
  return routes;
}

// A traveller takes only so many legs, so a state is an airport and a number of legs.

function flightsByTuples(routes: Routes, origin: string): number {
  type State = [airport: string, legs: number];
  const best = new TupleMap<State, number>([[[origin, 0], 0]]);
  const frontier = new PriorityMap<State>([[[origin, 0], 0]]);
  let sum = 0;
  while (frontier.size > 0) {
    const [[airport, legs], miles] = frontier.pop()!;
    sum += miles;
    if (legs === MOST_LEGS) continue;
    for (const [destination, distance] of routes.get(airport)!) {
      const to: State = [destination, legs + 1];
      const total = miles + distance;
      if (total >= (best.get(to) ?? Infinity)) continue;
      best.set(to, total);
      frontier.set(to, total);
    }
  }
  return sum;
}

function flightsByStrings(routes: Routes, origin: string): number {
  const best = new Map([[`${origin},0`, 0]]);
  const frontier = new TinyQueue<
    [miles: number, airport: string, legs: number]
  >(
    [[0, origin, 0]],
    (a, b) => a[0] - b[0],
  );
  let sum = 0;
  while (frontier.length > 0) {
    const [miles, airport, legs] = frontier.pop()!;
    if (miles > best.get(`${airport},${legs}`)!) continue;
    sum += miles;
    if (legs === MOST_LEGS) continue;
    for (const [destination, distance] of routes.get(airport)!) {
      const to = `${destination},${legs + 1}`;
      const total = miles + distance;
      if (total >= (best.get(to) ?? Infinity)) continue;
      best.set(to, total);
      frontier.push([total, destination, legs + 1]);
    }
  }
  return sum;
}

function onGrid(search: typeof gridByTuples) {
  return () => {
    warmMaps();
    const grid = terrain();
    return () => search(grid);
  };
}

function onFlights(search: typeof flightsByTuples) {
  return () => {
    warmMaps();
    const graph = routes();
    const origins = [...graph.keys()].slice(0, ORIGINS);
    return () => origins.map((origin) => search(graph, origin));
  };
}

export const cases: Case[] = [{
  name: `Dijkstra on a ${SIDE} by ${SIDE} grid`,
  items: SIDE * SIDE,
  contenders: {
    "tuplekit": onGrid(gridByTuples),
    "tinyqueue and glued strings": onGrid(gridByStrings),
  },
}, {
  name:
    `Dijkstra on flights of up to ${MOST_LEGS} legs, from ${ORIGINS} airports`,
  items: ORIGINS,
  contenders: {
    "tuplekit": onFlights(flightsByTuples),
    "tinyqueue and glued strings": onFlights(flightsByStrings),
  },
}];
