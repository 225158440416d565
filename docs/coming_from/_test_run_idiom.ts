// Runs the text of an idiom, and holds it to an expectation.
import { assertEquals, assertRejects } from "@std/assert";
import * as kit from "../../mod.ts";
import * as parallel from "../../slices/parallel.ts";
import { Reading, Throws, type Variables } from "./_test_examples.ts";

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

/** A function body that returns the idiom's result, boxed so that a promise stays one. */
function bodyOf(idiom: string): string {
  const bound = idiom.match(/^(?:for \()?const (.+?) (?:=|of) /)?.[1];
  if (bound === undefined) return `return [${idiom}]`;
  return idiom.startsWith("for")
    ? `const turns = []; ${idiom} turns.push(${bound}); return [turns]`
    : `${idiom}; return [${bound}]`;
}

function plain(value: unknown): unknown {
  const isCollection = typeof value === "object" && value !== null &&
    Symbol.iterator in value && !ArrayBuffer.isView(value);
  return isCollection ? [...value as Iterable<unknown>] : value;
}

/** Fails unless the idiom gives what is expected. It may change an array only if a reading says so. */
export async function assertIdiom(
  idiom: string,
  given: Variables,
  expected: unknown,
): Promise<void> {
  const variables = Object.fromEntries(
    Object.entries(given).map(([name, value]) => [
      name,
      Array.isArray(value) && !Object.isFrozen(value) ? [...value] : value,
    ]),
  );
  const scope = { ...kit, ...parallel, ...variables };
  const fn = new AsyncFunction(...Object.keys(scope), bodyOf(idiom));
  const run = (): Promise<[never]> => fn(...Object.values(scope));
  if (expected instanceof Throws) {
    await assertRejects(run, expected.type);
    return;
  }
  const [result] = await run();
  if (expected instanceof Reading) {
    const found = await expected.read(result, variables as never);
    assertEquals(plain(found), expected.expected);
  } else {
    assertEquals(plain(result), expected);
    assertEquals(variables, given, "It changed its input");
  }
}
