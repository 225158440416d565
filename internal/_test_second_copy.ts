const ROOT = new URL("../", import.meta.url);

function copySource(folder: string, to: string): void {
  Deno.mkdirSync(`${to}/${folder}`);
  for (const { name, isDirectory } of Deno.readDirSync(new URL(folder, ROOT))) {
    if (isDirectory) copySource(`${folder}${name}/`, to);
    else if (!name.includes("_test")) {
      Deno.copyFileSync(new URL(folder + name, ROOT), `${to}/${folder}${name}`);
    }
  }
}

/** Loads modules of a second copy of the package, with its own classes and seed. */
export async function secondCopy<T extends unknown[]>(
  ...paths: string[]
): Promise<T> {
  const to = Deno.makeTempDirSync();
  try {
    for (const top of ["internal", "compare", "tuple", "pair", "named_typed"]) {
      copySource(`${top}/`, to);
    }
    return await Promise.all(
      paths.map((path) => import(`file://${to}/${path}`)),
    ) as T;
  } finally {
    Deno.removeSync(to, { recursive: true });
  }
}
