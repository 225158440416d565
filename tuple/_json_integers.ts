// Which numbers of a JSON text a guard or a schema gets as exact bigints.
// The rule, which docs/tuples.md states for users:
//   1. Where the check declares a bigint, or asks for one, an integer is exact.
//   2. A number that it takes and hands back as it is stays a number.
//   3. Any other large integer in plain digits is exact if the check accepts that.
import { declaredBigints, mayDeclareBigint } from "./_declared_types.ts";
import { JsonItem } from "./_json_item.ts";
import {
  integerOf,
  type JsonNumbers,
  partAt,
  type Path,
} from "./_json_numbers.ts";
import type { Issue, Outcome } from "./_schema_outcome.ts";

/** Lets a guard or a schema, which `run` calls, check the items of a JSON text too. */
export function withExactIntegers(
  run: (value: unknown) => Outcome,
  check: unknown,
): (value: unknown, numbers?: JsonNumbers) => Outcome {
  let hasBigint: boolean | undefined;
  return (value, numbers) => {
    if (!numbers) return run(value);
    const item = new JsonItem(value, numbers, run, check);
    hasBigint ??= mayDeclareBigint(check);
    if (hasBigint) item.makeExact(declaredBigints(check, value));
    return checkExactly(item);
  };
}

function checkExactly(item: JsonItem): Outcome {
  const accepted = untilAccepted(item);
  if (accepted.issues) return accepted;
  const changed = item.largeNumbers([], accepted.value);
  if (changed.length === 0) return accepted;

  const answer = offerBigints(item, changed, accepted.value);
  const lost = changed.find((path) => lostDigits(item, path, answer));
  if (!lost) return { value: answer };
  const message =
    "the schema converts a number that has lost digits; let it take a bigint";
  return { issues: [{ message, path: [...lost] }] };
}

/** Runs the check, and again as long as bigints may cure what it refuses. */
function untilAccepted(item: JsonItem): Outcome {
  const unasked: Issue[] = [];
  for (;;) {
    const outcome = item.check();
    if (!outcome.issues) return outcome;
    const cures = outcome.issues.flatMap((issue) => {
      const asked = askedFor(item, issue);
      if (!asked) unasked.push(issue);
      return asked ?? largeRefused(item, issue);
    });
    if (item.makeExact(cures).length > 0) continue;

    // If a bigint was offered unasked and did not help, the first refusal stands.
    const [last] = outcome.issues;
    const issue = unasked.find(({ path }) =>
      "thrown" in last || path.every((key, i) =>
        key === last.path[i]
      )
    ) ?? last;
    if ("thrown" in issue) throw issue.thrown;
    return { issues: [issue] };
  }
}

/**
 * The large integers in what was refused. A small one must be asked for, since a
 * guard such as `x !== 0` would pass `0n`.
 */
function largeRefused(item: JsonItem, issue: Issue): Path[] {
  return item.largeNumbers(issue.path).filter((path) =>
    path.length === issue.path.length ||
    !item.declaresNumber(path) && item.isPlain(path)
  );
}

/**
 * The integers that an issue asks to have as bigints. For a union, they are those
 * of the first branch that asks for nothing else.
 */
function askedFor(item: JsonItem, issue: Issue): Path[] | undefined {
  const asks = issue.expected === "bigint" || /bigint/i.test(issue.message);
  if (asks && item.integerAt(issue.path) !== undefined) {
    return [issue.path];
  }
  for (const branch of issue.branches ?? []) {
    const asked = branch.map((inner) => askedFor(item, inner));
    if (asked.length > 0 && asked.every((paths) => paths !== undefined)) {
      return asked.flat();
    }
  }
}

/**
 * Offers bigints for large numbers that the check took and did not hand back, takes
 * back those it refuses, and gives its answer.
 */
function offerBigints(
  item: JsonItem,
  changed: Path[],
  answer: unknown,
): unknown {
  const wanted = changed.filter((path) =>
    !item.declaresNumber(path) &&
    (item.isPlain(path) || typeof partAt(answer, path) === "bigint")
  );
  if (wanted.length === 0) return answer;
  const moved = handedBack(item, answer);
  let offered = item.makeExact(wanted.filter((path) => !moved(path)));
  while (offered.length > 0) {
    const outcome = item.check();
    if (!outcome.issues) return outcome.value;
    const refused = new Set(blamed(item, offered, outcome.issues, answer));
    item.makeRounded([...refused]);
    offered = offered.filter((path) => !refused.has(path));
  }
  return answer;
}

/**
 * Makes a test for whether the answer holds a large number anywhere, as after a
 * transform that renames fields. Numbers that round alike must all be there.
 */
function handedBack(item: JsonItem, answer: unknown): (path: Path) => boolean {
  const owed = new Map<unknown, number>();
  for (const path of item.largeNumbers([])) {
    owed.set(item.at(path), (owed.get(item.at(path)) ?? 0) + 1);
  }
  const holders = new Set<object>([[answer]]);
  for (const holder of holders) {
    const isCollection = holder instanceof Map || holder instanceof Set;
    for (const part of isCollection ? holder.values() : Object.values(holder)) {
      if (typeof part === "object" && part !== null) holders.add(part);
      else if (owed.has(part)) owed.set(part, owed.get(part)! - 1);
    }
  }
  return (path) => owed.get(item.at(path))! <= 0;
}

/** Those of the offered bigints, one at least, that the issues are put down to. */
function blamed(
  item: JsonItem,
  offered: Path[],
  issues: Issue[],
  answer: unknown,
): Path[] {
  const inside = offered.filter(insideAny(issues));
  const suspects = inside.length > 0 ? inside : offered;
  // A union, or a transform that throws, refuses many at once. Numbers go first.
  const numbers = suspects.filter((path) =>
    item.declaresNumber(path, true) || typeof partAt(answer, path) === "number"
  );
  return numbers.length > 0 ? numbers : suspects;
}

/** Whether the answer shows a rounded integer as if it were exact. */
function lostDigits(item: JsonItem, path: Path, answer: unknown): boolean {
  const number = item.at(path);
  if (!Number.isFinite(number)) return false;
  const made = partAt(answer, path);
  return (made === BigInt(number as number) || made === `${number}`) &&
    item.isPlain(path) && integerOf(`${made}`) !== item.integerAt(path);
}

/** Makes a test for whether a path lies at or inside that of an issue. */
function insideAny(issues: Issue[]): (path: Path) => boolean {
  const name = (path: Path) => JSON.stringify(path.map(String));
  const names = new Set(issues.map((issue) => name(issue.path)));
  return (path) =>
    names.has("[]") ||
    path.some((_, i) => names.has(name(path.slice(0, i + 1))));
}
