import { wrongKind } from "../../internal/_check.ts";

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
