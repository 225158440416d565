// The build for `npm pack` and an install from git: emits ./dist with tsc.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { finishPackage } from "./finish_package.mjs";
import { ROOT, tsc } from "./tsc.mjs";

const dist = join(ROOT, "dist");
rmSync(dist, { recursive: true, force: true });
tsc(join(ROOT, "tsconfig.npm.json"));
finishPackage(dist);
