/** The one place where a kind of stage is registered. */
import { belt } from "./belt/belt.ts";
import { bevel } from "./bevel/bevel.ts";
import { chain } from "./chain/chain.ts";
import { coupling } from "./coupling/coupling.ts";
import { crossed } from "./crossed/crossed.ts";
import { cycloidal } from "./cycloidal/cycloidal.ts";
import { eccentric } from "./eccentric/eccentric.ts";
import { limiter } from "./limiter/limiter.ts";
import { parallel } from "./parallel/parallel.ts";
import { planetary } from "./planetary/planetary.ts";
import { rack } from "./rack/rack.ts";
import { variator } from "./variator/variator.ts";
import { worm } from "./worm/worm.ts";

export const STAGE_KINDS = {
  parallel,
  planetary,
  eccentric,
  cycloidal,
  bevel,
  worm,
  crossed,
  rack,
  belt,
  variator,
  chain,
  coupling,
  limiter,
};
