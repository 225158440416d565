import { wrongKind } from "../compare/_check.ts";

/** Refuses anything but an options object. */
export function checkOptions(options: unknown, action: string): void {
  if (typeof options !== "object" || !options || Array.isArray(options)) {
    throw wrongKind(action, "the options", "an object", options);
  }
}

/** Reads an option that is a boolean, and false if left out. */
export function flag<T>(
  options: T,
  name: keyof T & string,
  action: string,
): boolean {
  const value = options[name];
  if (value === undefined || typeof value === "boolean") return !!value;
  throw wrongKind(action, name, "a boolean", value);
}
