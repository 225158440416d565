import { describe } from "../../internal/_describe.ts";
import { isPlainObject } from "../../internal/_kind.ts";
import type { KeyedTupleState } from "./keyed_tuple_types.ts";
import { InputError, ModifyStateError } from "./keyed_tuple_errors.ts";

/** A state is never changed in place, so tuples can share one. */
export const DEFAULT_STATE: Readonly<KeyedTupleState> = {
  findLocation: true,
  findValue: true,
  modifyValue: false,
  deleteElement: false,
  swapElements: false,
  renameElementKey: false,
  addElement: false,
};

function refusal(why: string, got: unknown): string {
  return `Cannot switch a method: ${why}, got ${describe(got)}`;
}

/** The state after a change in any of the forms that `modifyState` takes. */
export function switched(
  state: Readonly<KeyedTupleState>,
  switches: unknown,
  on: unknown,
): KeyedTupleState {
  const next = { ...state };
  const change = (name: unknown, setting: unknown, toggles: boolean): void => {
    if (typeof name !== "string") {
      throw new ModifyStateError(refusal("its name must be a string", name));
    }
    if (!Object.hasOwn(next, name)) {
      throw new InputError(
        refusal(
          `its name must be one of ${Object.keys(next).join(", ")}`,
          name,
        ),
      );
    }
    const method = name as keyof KeyedTupleState;
    if (setting === undefined) next[method] = next[method] !== toggles;
    else if (typeof setting === "boolean") next[method] = setting;
    else {
      throw new ModifyStateError(
        refusal("its setting must be a boolean", setting),
      );
    }
  };

  if (Array.isArray(switches)) {
    for (let i = 0; i < switches.length; i++) change(switches[i], on, true);
  } else if (isPlainObject(switches)) {
    for (const name of Object.keys(switches)) {
      change(name, switches[name], false);
    }
  } else change(switches, on, true);
  return next;
}
