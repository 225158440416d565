// What a schema of zod or valibot says that it takes. Running a schema cannot
// show that where it coerces, or has a fallback. Any other check declares nothing.
import { checkDepth } from "../internal/_limits.ts";
import { memberOf, type Path } from "./_json_numbers.ts";

/** A schema, in the same terms for every library. */
interface Declaration {
  type: unknown;
  hasFallback: boolean;
  /** The schema that sees the value first, inside a wrapper or a pipe. */
  inner: unknown;
  /** The branches of a union or an intersection. */
  options: unknown;
  /** The schemas of the members that are named or numbered. */
  members: unknown;
  /** The schema of all other members. */
  others: unknown;
}

type Fields = Record<string, unknown>;

function declarationOf(schema: unknown): Declaration | undefined {
  if (!schema) return undefined;
  const { _zod, _def, kind } = Object(schema);
  if (_zod?.def) return ofZod4(_zod.def, _zod);
  if (typeof _def?.typeName === "string") return ofZod3(_def);
  return kind === "schema" ? ofValibot(schema as Fields) : undefined;
}

function ofZod4(def: Fields, internals: Fields): Declaration {
  return {
    type: def.type,
    hasFallback: def.type === "catch",
    inner: def.type === "lazy" ? internals.innerType : def.innerType ?? def.in,
    options: def.left ? [def.left, def.right] : def.options,
    members: def.shape ?? def.items,
    others: def.element ?? def.valueType ?? def.rest ?? def.catchall,
  };
}

function ofZod3(def: Fields): Declaration {
  const type = `${def.typeName}`.slice("Zod".length).toLowerCase();
  const preprocesses = memberOf(def.effect, "type") === "preprocess";
  return {
    type,
    hasFallback: type === "catch",
    inner: def.innerType ?? def.in ??
      (type === "branded" ? def.type : preprocesses ? undefined : def.schema),
    options: def.left ? [def.left, def.right] : def.options,
    members: typeof def.shape === "function" ? def.shape() : def.items,
    others: def.type ?? def.valueType ?? def.rest ?? def.catchall,
  };
}

function ofValibot(schema: Fields): Declaration {
  return {
    type: schema.type,
    hasFallback: "fallback" in schema,
    inner: schema.wrapped,
    options: schema.options,
    members: schema.entries ?? schema.items,
    others: schema.item ?? schema.value ?? schema.rest,
  };
}

function memberSchema(declared: Declaration, key: PropertyKey): unknown {
  return memberOf(declared.members, key) ?? declared.others;
}

/** Whether {@linkcode declaredBigints} can find anything. Ask once for each schema. */
export function mayDeclareBigint(schema: unknown): boolean {
  const schemas = new Set([schema]);
  for (const next of schemas) {
    const declared = declarationOf(next);
    if (!declared) continue;
    // Getters can make a recursive schema endless.
    if (declared.type === "bigint" || schemas.size > 10_000) return true;
    schemas.add(declared.inner).add(declared.others);
    for (const part of Object.values(declared.members ?? {})) schemas.add(part);
  }
  return false;
}

/** The paths of the numbers in a value where the schema declares a bigint. */
export function declaredBigints(schema: unknown, value: unknown): Path[] {
  const found: Path[] = [];
  const path: PropertyKey[] = [];
  function visit(schema: unknown, value: unknown): void {
    let declared = declarationOf(schema);
    while (declared?.inner) declared = declarationOf(declared.inner);
    if (declared?.type === "bigint" && typeof value === "number") {
      found.push([...path]);
    }
    if (typeof value !== "object" || value === null) return;
    if (!declared?.members && !declared?.others) return;
    checkDepth(path.length, "parse a tuple");
    for (
      const key of Array.isArray(value) ? value.keys() : Object.keys(value)
    ) {
      path.push(key);
      visit(memberSchema(declared, key), value[key as keyof object]);
      path.pop();
    }
  }
  visit(schema, value);
  return found;
}

/**
 * Whether the schema declares a number at a path. One branch of a union counts
 * if asked for, and behind a fallback, which would hide that a bigint is refused.
 */
export function declaresNumber(
  schema: unknown,
  path: Path,
  inAnyBranch: boolean,
): boolean {
  const declared = declarationOf(schema);
  if (!declared) return false;
  inAnyBranch ||= declared.hasFallback;
  if (declared.inner) return declaresNumber(declared.inner, path, inAnyBranch);
  if (Array.isArray(declared.options)) {
    return inAnyBranch &&
      declared.options.some((option) => declaresNumber(option, path, true));
  }
  if (path.length === 0) return declared.type === "number";
  const member = memberSchema(declared, path[0]!);
  return declaresNumber(member, path.slice(1), inAnyBranch);
}
