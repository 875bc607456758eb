import { belt } from "./belt/belt.ts";
import { chain } from "./chain/chain.ts";
import { coupling } from "./coupling/coupling.ts";
import { cycloidal } from "./cycloidal/cycloidal.ts";
import { limiter } from "./limiter/limiter.ts";
import { variator } from "./variator/variator.ts";

export const MORE_KINDS = { cycloidal, belt, variator, chain, coupling, limiter };
