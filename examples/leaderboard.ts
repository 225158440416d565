// Ranks airports by their departures of the last 14 days, live, as 5,000 real
// flights come in. Run: deno run examples/leaderboard.ts [START OF AN AIRPORT CODE]
import { desc, type Descending, SortedMap, SortedSet } from "@tuplekit/std";
import { flights } from "./flight_data.ts";
import { printTable } from "./print_table.ts";

const DAYS = 14;
const DAY = 24 * 60 * 60 * 1000;

// Each airport's score, and the same with the best first and ties by name.
const scores = new SortedMap<string, number>();
const board = new SortedSet<[score: Descending<number>, airport: string]>();

function addToScore(airport: string, change: number): void {
  const old = scores.get(airport) ?? 0;
  board.delete([desc(old), airport]);
  if (old + change === 0) scores.delete(airport);
  else {
    scores.set(airport, old + change);
    board.add([desc(old + change), airport]);
  }
}

// The origins of the flights that count. The id keeps those of one day apart.
const recent = new SortedMap<[day: number, id: number], string>();

for (const [id, { date, origin }] of flights.entries()) {
  const day = Date.parse(date.slice(0, 10).replaceAll("/", "-")) / DAY;
  // A short bound covers every key that begins with it, so the whole of that day.
  const expired = [day - DAYS] as const;
  for (const [, airport] of recent.between(undefined, expired)) {
    addToScore(airport, -1);
  }
  recent.deleteBetween(undefined, expired);
  recent.set([day, id], origin);
  addToScore(origin, 1);
}

/** Airports with one score share a place: one more than the number ahead of them. */
function row(airport: string, score: number): (string | number)[] {
  const key = [desc(score)] as const;
  return [
    board.rank(key) + 1,
    airport,
    score,
    board.countBetween(key, key) - 1,
  ];
}

const HEADER = ["Place", "Airport", "Departures", "Tied with"];

for (const page of [1, 4]) {
  const keys = board.slice((page - 1) * 5, page * 5);
  printTable(
    `Page ${page} of ${Math.ceil(board.size / 5)}`,
    HEADER,
    Array.from(keys, ([score, airport]) => row(airport, score.value)),
  );
}

const typed = (Deno.args[0] ?? "SA").toUpperCase();
printTable(
  `Airports that start with ${JSON.stringify(typed)}`,
  HEADER,
  Array.from(scores.prefix(typed), ([airport, score]) => row(airport, score)),
);

const [median] = board.at(Math.floor(board.size / 2))!;
console.log(`Median departures: ${median.value}`);
