import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { check } from "../../internal/_test_values.ts";
import { IndexedList, type Item } from "./_indexed_list.ts";

Deno.test("IndexedList behaves as an array does, over several levels", () => {
  const step = fc.tuple(
    fc.constantFrom("insert", "insert", "remove", "swap"),
    fc.nat(),
    fc.oneof(fc.nat(100), fc.nat(3000)),
    fc.constantFrom(0, 1, 37),
  );
  check(
    fc.property(fc.array(step, { size: "max", maxLength: 12 }), (steps) => {
      const list = new IndexedList<Item>();
      const model: Item[] = [];
      for (const [action, start, count, stride] of steps) {
        for (let n = 0, at = start; n < count; n++, at += stride) {
          const i = at % (model.length + 1);
          if (action === "insert") {
            model.splice(i, 0, { parent: undefined });
            list.insert(i, model[i]!);
          } else if (i === model.length) continue;
          else if (action === "remove") list.remove(model.splice(i, 1)[0]!);
          else {
            list.swap(model[0]!, model[i]!);
            [model[0], model[i]] = [model[i]!, model[0]!];
          }
        }
        const items = list.items();
        assertEquals([list.length, items.length], [model.length, model.length]);
        assert(
          model.every((item, i) =>
            items[i] === item && list.at(i) === item && list.indexOf(item) === i
          ),
        );
        for (const at of [-1, 70.5, NaN, Infinity, model.length]) {
          assertEquals(list.at(at), undefined);
        }
      }
    }),
    40,
  );
});

Deno.test("IndexedList keeps its blocks short, and drops the empty ones", () => {
  const list = new IndexedList<Item>();
  const items = Array.from(
    { length: 5000 },
    (): Item => ({ parent: undefined }),
  );
  const widths = (item: Item): number[] =>
    item.parent ? [item.parent.children.length, ...widths(item.parent)] : [];
  for (const item of items) list.insert(0, item);
  assert(items.flatMap(widths).every((width) => width <= 64));
  const [kept] = items.splice(2500, 1);
  for (const item of items) list.remove(item);
  assertEquals(widths(kept!), [1, 1, 1]);
  list.remove(kept!);
  list.insert(0, kept!);
  assertEquals(widths(kept!), [1]);
});
