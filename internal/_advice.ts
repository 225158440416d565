import { wrongKind } from "./_check.ts";
import { isPlainObject } from "./_kind.ts";
import { reveal } from "./_reveal.ts";
import { isThenable } from "./_thenable.ts";

/**
 * As `wrongKind`, but says what to write if a promise came, or an instance of a
 * class, such as another library's Decimal or Result.
 */
export function wrongClass(
  action: string,
  what: string,
  wanted: string,
  got: unknown,
  advice?: string,
): TypeError {
  const message = reveal(wrongKind(action, what, wanted, got).message);
  if (isThenable(got)) return new TypeError(`${message}. Await it first`);
  const isInstance = typeof got === "object" && got !== null &&
    !Array.isArray(got) && !isPlainObject(got);
  return new TypeError(
    isInstance && advice ? `${message}. ${advice}` : message,
  );
}
