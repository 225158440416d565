import { assert, assertEquals } from "@std/assert";
import { fileURLToPath } from "node:url";
import { flights } from "./flight_data.ts";

Deno.test("the leaderboard prints what counting and sorting the last 14 days gives", async () => {
  const program = fileURLToPath(new URL("leaderboard.ts", import.meta.url));
  const { success, stdout } = await new Deno.Command(Deno.execPath(), {
    args: ["run", "--cached-only", program, "m"],
    stderr: "inherit",
  }).output();
  assert(success);
  const lines = new TextDecoder().decode(stdout).trim().split("\n");

  assert(flights.at(-1)!.date.startsWith("2001/03/31"));
  const recent = flights.filter(({ date }) => date >= "2001/03/18");
  const scores = [...Map.groupBy(recent, (flight) => flight.origin)]
    .map(([airport, { length }]) => ({ airport, score: length }))
    .sort((a, b) => a.airport < b.airport ? -1 : 1);
  const board = scores.toSorted((a, b) => b.score - a.score);
  const expected = [
    ...board.slice(0, 5),
    ...board.slice(15, 20),
    ...scores.filter(({ airport }) => airport.startsWith("M")),
  ].map(({ airport, score }) => {
    const ahead = board.filter((other) => other.score > score).length;
    const level = board.filter((other) => other.score === score).length;
    return `${ahead + 1} ${airport} ${score} ${level - 1}`;
  });

  const rows = lines.map((line) => line.trim().replace(/ +/g, " "));
  assertEquals(rows.filter((row) => /^\d/.test(row)), expected);
  const median = board[Math.floor(board.length / 2)]!;
  assertEquals(lines.at(-1), `Median departures: ${median.score}`);
});
