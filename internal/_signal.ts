import { checkOptions, wrongKind } from "./_check.ts";

/** The signal among some options. Throws its reason if it is aborted already. */
export function signalOf(
  options: { signal?: AbortSignal },
  action: string,
): AbortSignal | undefined {
  checkOptions(options, action);
  // A bare signal would pass for empty options, and never stop anything.
  if (isSignal(options)) {
    throw wrongKind(action, "the options", "given as { signal }", options);
  }
  const { signal } = options;
  if (signal !== undefined && !isSignal(signal)) {
    throw wrongKind(action, "the signal", "an AbortSignal", signal);
  }
  if (signal?.aborted) throw signal.reason;
  return signal;
}

function isSignal(value: object): boolean {
  return typeof (value as AbortSignal)?.addEventListener === "function" &&
    "aborted" in value;
}
