// 5,000 real US flights of early 2001, from the US Bureau of Transportation
// Statistics, by way of flights-5k.json in vega-datasets 3.3.1.
import { tupleOf } from "@tuplekit/std";
import rows from "./data/flights.json" with { type: "json" };

/** One flight. */
export interface Flight {
  /** The local time of departure, as `2001/01/31 23:59`. */
  date: string;
  origin: string;
  destination: string;
  /** In minutes; negative if early. */
  delay: number;
  /** In miles. */
  distance: number;
}

const Row = tupleOf("string", "string", "string", "number", "number");

export const flights: Flight[] = rows.map(Row.from).map((
  [date, origin, destination, delay, distance],
) => ({ date, origin, destination, delay, distance }));
