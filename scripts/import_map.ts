/** Writes an import map of `imports` in which `@std/assert` needs no JSR. */
export function writeImportMap(
  path: string,
  imports: Record<string, string>,
): void {
  const assert = import.meta.resolve("./std_assert.ts");
  Deno.writeTextFileSync(
    path,
    JSON.stringify({ imports: { ...imports, "@std/assert": assert } }),
  );
}
