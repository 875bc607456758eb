import { belt } from "./belt/belt.ts";
import { cycloidal } from "./cycloidal/cycloidal.ts";
import { variator } from "./variator/variator.ts";

export const MORE_KINDS = { cycloidal, belt, variator };
