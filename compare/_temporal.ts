// Temporal values are known by their tag, so a polyfill's work too.
import { tagOf } from "./_kind.ts";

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
 * A duration as `[years, months, weeks, nanoseconds]`. Days count as 24 hours,
 * as they do in `Temporal.Duration.compare`; longer units have no fixed length.
 */
export function durationParts(value: object): [number, number, number, bigint] {
  const fields = value as Record<string, number>;
  let total = BigInt(fields.days!);
  total = total * 24n + BigInt(fields.hours!);
  total = total * 60n + BigInt(fields.minutes!);
  total = total * 60n + BigInt(fields.seconds!);
  total = total * 1000n + BigInt(fields.milliseconds!);
  total = total * 1000n + BigInt(fields.microseconds!);
  total = total * 1000n + BigInt(fields.nanoseconds!);
  return [fields.years!, fields.months!, fields.weeks!, total];
}

/** A value that equal Temporal values share, to be hashed in their place. */
export function temporalHashKey(value: object): unknown {
  if (isDuration(value)) return durationParts(value);
  // The text of a ZonedDateTime differs between two names of one time zone.
  return (value as { epochNanoseconds?: bigint }).epochNanoseconds ??
    `${value}`;
}
