// Temporal values are known by their tag, so a polyfill's work too.
import { tagOf } from "../internal/_kind.ts";

interface Duration {
  years: number;
  months: number;
  weeks: number;
  with(fields: object): Duration;
  round(options: object): Duration;
}

/** Whether an object is a Temporal value. */
export function isTemporal(value: object): boolean {
  const tag = tagOf(value);
  return typeof tag === "string" && tag.startsWith("Temporal.");
}

/** Whether an object is a Duration, the one Temporal type with no `equals`. */
export function isDuration(value: object): boolean {
  return tagOf(value) === "Temporal.Duration";
}

/**
 * A duration as `[years, months, weeks, rest]`, with the rest as balanced text.
 * Days count as 24 hours, as they do in `Temporal.Duration.compare`; longer units
 * have no fixed length.
 */
export function durationParts(value: object): [number, number, number, string] {
  const d = value as Duration;
  const rest = d.with({ years: 0, months: 0, weeks: 0 }).round({
    largestUnit: "day",
  });
  return [d.years, d.months, d.weeks, `${rest}`];
}

/** A value that equal Temporal values share, to be hashed in their place. */
export function temporalHashKey(value: object): unknown {
  if (isDuration(value)) return durationParts(value);
  // The text of a ZonedDateTime differs between two names of one time zone.
  return (value as { epochNanoseconds?: bigint }).epochNanoseconds ??
    `${value}`;
}
