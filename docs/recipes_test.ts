// Renders the recipe for React, from the page's own text, with React.
import { assertEquals } from "@std/assert";
import { parseHTML } from "linkedom";
import { act, createElement } from "react";
import { createRoot } from "react-dom/client";
import { record } from "../mod.ts";

const page = Deno.readTextFileSync(new URL("recipes.md", import.meta.url));
const recipe = page.match(/in React\n[^]*?```js\n([^]*?)```/)![1]!;

/** What a component subscribes to, and leaves, over a render of each list. */
async function eventsOf(code: string, lists: unknown[][]): Promise<string[]> {
  const { Departures } = await import(
    `data:text/javascript,${encodeURIComponent(code)}`
  );
  const events: string[] = [];
  function subscribe(airports: unknown[]) {
    events.push(`+${JSON.stringify(airports)}`);
    return () => events.push("-");
  }
  const window = parseHTML("<main></main>");
  const globals = { window, IS_REACT_ACT_ENVIRONMENT: true };
  Object.assign(globalThis, globals);
  try {
    const root = createRoot(Reflect.get(window, "document").documentElement);
    for (const airports of lists) {
      act(() =>
        root.render(createElement(Departures, { airports, subscribe }))
      );
    }
    act(() => root.unmount());
  } finally {
    for (const name in globals) Reflect.deleteProperty(globalThis, name);
  }
  return events;
}

Deno.test("the React recipe subscribes again only when the airports change", async () => {
  const lists = [["SFO", "OAK"], ["SFO", "OAK"], ["LAX"]];
  const [bay, lax] = ['+["SFO","OAK"]', '+["LAX"]'];
  assertEquals(await eventsOf(recipe, lists), [bay, "-", lax, "-"]);

  const plain = recipe.replace("intern(...airports)", "airports");
  assertEquals(await eventsOf(plain, lists), [bay, "-", bay, "-", lax, "-"]);
});

Deno.test("the React recipe takes equal records for one, but not plain objects", async () => {
  const once = ['+[{"code":"SFO"}]', "-"];
  const objects = [[{ code: "SFO" }], [{ code: "SFO" }]];
  const records = objects.map((list) => list.map((item) => record(item)));
  assertEquals(await eventsOf(recipe, records), once);
  assertEquals(await eventsOf(recipe, objects), [...once, ...once]);
});
