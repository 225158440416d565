import { compareStrings } from "../internal/_compare_primitives.ts";
import { durationParts, isDuration } from "./_temporal.ts";

interface TemporalValue {
  constructor: { compare?(a: unknown, b: unknown): number };
  calendarId?: string;
  timeZoneId?: string;
  monthCode: string;
  day: number;
  equals(other: unknown): boolean;
  toString(options: { calendarName: "always" }): string;
  withTimeZone(id: string): TemporalValue;
}

/**
 * Orders two Temporal values of one type, or returns NaN if they have no order.
 * Temporal's own `compare` ties values that its `equals` tells apart, so the
 * calendar and the time zone break those ties.
 */
export function compareTemporal(left: object, right: object): number {
  const a = left as TemporalValue;
  const b = right as TemporalValue;
  if (isDuration(a)) {
    const x = durationParts(a);
    const y = durationParts(b);
    const sameLongUnits = x[0] === y[0] && x[1] === y[1] && x[2] === y[2];
    return sameLongUnits ? a.constructor.compare!(x[3], y[3]) : NaN;
  }
  // PlainMonthDay has no `compare`.
  const order = a.constructor.compare?.(a, b) ??
    (compareStrings(a.monthCode, b.monthCode) || a.day - b.day);
  if (order !== 0 || a.equals(b)) return order;
  return compareStrings(a.calendarId ?? "", b.calendarId ?? "") ||
    (a.timeZoneId === undefined
      ? compareStrings(fullText(a), fullText(b))
      : compareStrings(zoneName(a), zoneName(b)));
}

/** The text with the hidden reference year or day, which `equals` looks at. */
function fullText(value: TemporalValue): string {
  return value.toString({ calendarName: "always" });
}

const zoneNames = /* @__PURE__ */ new Map<string, string>();

/** One name for all aliases of a zone, which keeps the order transitive. */
function zoneName(value: TemporalValue): string {
  const id = value.timeZoneId!;
  if (!zoneNames.has(id)) {
    const alias = [...zoneNames.values()].find((name) =>
      value.equals(value.withTimeZone(name))
    );
    zoneNames.set(id, alias ?? id);
  }
  return zoneNames.get(id)!;
}
