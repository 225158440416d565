// The shortest way through a maze, by Dijkstra's algorithm.
// Run: deno run examples/shortest_path.ts
import { equals, PriorityMap, TupleMap } from "@tuplekit/std";

type Point = readonly [x: number, y: number];

// A step costs 1, or 5 into water (~).
const maze = [
  "S..#........~~~.....",
  ".#.#.######.~~~.###.",
  ".#...#....#.~~~.#...",
  ".#####.##.#.....#.##",
  "...~~~..#.#######...",
  "##.####.#...~~~~~~#G",
];
const start: Point = [0, 0];
const goal: Point = [19, 5];

// The cheapest way found so far to each point, and the points to go on from.
const costs = new TupleMap<Point, number>([[start, 0]]);
const cameFrom = new TupleMap<Point, Point>();
const frontier = new PriorityMap<Point>([[start, 0]]);

while (frontier.size > 0) {
  const [at, cost] = frontier.pop()!;
  if (equals(at, goal)) break;
  const [x, y] = at;
  for (const to of [[x + 1, y], [x - 1, y], [x, y + 1], [x, y - 1]] as const) {
    const ground = maze[to[1]]?.[to[0]] ?? "#";
    if (ground === "#") continue;
    const total = cost + (ground === "~" ? 5 : 1);
    if (total >= (costs.get(to) ?? Infinity)) continue;
    costs.set(to, total);
    cameFrom.set(to, at);
    frontier.set(to, total); // Adds the point, or moves it up.
  }
}
console.log(`The cheapest path costs ${costs.get(goal)}\n`);

const picture = maze.map((row) => [...row]);
for (
  let at = cameFrom.get(goal);
  at && !equals(at, start);
  at = cameFrom.get(at)
) {
  picture[at[1]]![at[0]] = "o";
}
console.log(picture.map((row) => row.join("")).join("\n"));
