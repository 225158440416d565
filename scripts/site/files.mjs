import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import process from "node:process";
import { load } from "cheerio";

/** The path that the site is served under, with a slash at each end. */
export const base = `/${process.env.SITE_BASE ?? ""}/`.replace(/\/+/g, "/");

/** The files at any depth whose names end so, as paths from the folder. */
export const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => file.endsWith(ending))
    .sort();

export const read = (file) => readFileSync(file, "utf8");

export const readPage = (file) => load(read(file));

export function write(file, contents) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, contents);
}
