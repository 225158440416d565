import { wrongKind } from "../compare/_check.ts";

/** Refuses options that are not an object, such as a bare limit or comparator. */
export function checkOptionsObject(options: unknown, action: string): void {
  if (
    typeof options !== "object" || options === null || Array.isArray(options)
  ) throw wrongKind(action, "the options", "an object", options);
}

/** Refuses a bad signal, and throws the reason of one that is aborted. */
export function checkSignal(
  signal: AbortSignal | undefined,
  action: string,
): void {
  if (signal === undefined) return;
  if (
    typeof signal?.addEventListener !== "function" || !("aborted" in signal)
  ) {
    throw wrongKind(action, "the signal", "an AbortSignal", signal);
  }
  if (signal.aborted) throw signal.reason;
}
