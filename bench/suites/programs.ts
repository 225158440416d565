import type { Case } from "../case.ts";
import { grids } from "../programs/grids.ts";
import { recursions } from "../programs/recursions.ts";
import { rows } from "../programs/rows.ts";
import { tinySets } from "../programs/tiny_sets.ts";

export const cases: Case[] = [...grids, ...recursions, ...rows, ...tinySets];
