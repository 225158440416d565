/**
 * Whether a native Map or Set finds a value as `equals` would, and quickly. V8
 * hashes a bigint by its lowest 64 bits and a huge string by its length, so a Map
 * of IPv6 networks, say, takes quadratic time.
 */
export function isNativeKey(value: unknown): boolean {
  if (typeof value === "string") return value.length < 16_000;
  if (typeof value === "object") return value === null;
  return typeof value !== "bigint";
}
