import type { Case } from "../case.ts";
import { warmMaps } from "../warm.ts";

/** A whole small program, written with tuple keys and with template strings. */
export function program<Input>(
  name: string,
  load: () => Input,
  ours: (input: Input) => unknown,
  glued: (input: Input) => unknown,
): Case {
  return {
    name,
    items: 1,
    contenders: {
      tuplekit(): () => unknown {
        warmMaps();
        const input = load();
        return () => ours(input);
      },
      "template strings"(): () => unknown {
        const input = load();
        return () => glued(input);
      },
    },
  };
}
