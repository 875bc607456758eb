/** The bore and the hub of a bevel gear, a worm or a worm wheel, by the rules of a single gear. */
import { trimmed } from "../../geometry/numeric.ts";
import type { Fixing } from "../design/single-part.ts";
import { refuse } from "../inputs/design-error.ts";
import type { FieldPath } from "../inputs/edit.ts";
import type { Layer } from "../stages/parts/layers.ts";
import type { Joint } from "../stages/stage.ts";
import { hubLayers, requireHub } from "../stages/teeth/gear-body.ts";
import type { Bench } from "./bench.ts";
import { relocated } from "./bench.ts";
import { boreOf, checkBore, usualHub } from "./single-bore.ts";
import { checkUnused, unusedOfFixing } from "./unused-fields.ts";

/** The toothed body that is to be fixed. All are diameters but the module. */
export interface Body {
  readonly id: string;
  readonly path: FieldPath;
  readonly module: number;
  /** Under its teeth, where that is least; and the circle within which it can be bored. */
  readonly root: number;
  readonly bored: number;
  /** The edge of the face that the hub lies against runs between these two. */
  readonly face: readonly [root: number, tip: number];
  /** The widest hub that clears its mate. */
  readonly widestHub: number;
}

/** In modules, between a bore and the edge that it must not break through. */
const MARGIN = 0.3;

/** The hub's layers run from the teeth outwards. */
export function fix(design: Fixing, body: Body, outer: Bench): { joint: Joint; hub: Layer[] } {
  const { id, module, root, face } = body;
  return relocated(
    outer,
    (field) => [...body.path, ...field],
    ({ findings, automatic }) => {
      const reach = (body.bored - Math.min(MARGIN * module, 0.1 * body.bored)) / 2;
      const joint = boreOf(design, { reach, root: body.bored }, automatic);
      const { hubLength: length, setScrew } = design;
      const widest = Math.floor(10 * body.widestHub) / 10;
      const diameter = design.hubDiameter ?? Math.min(widest, usualHub(joint, Math.floor(9.7 * face[0]) / 10));
      const rim = { spec: { module }, sign: 1, cutRootDiameter: face[0], tipDiameter: face[1] } as const;
      if (length > 0) {
        automatic.set("hubDiameter", diameter);
        if (diameter > body.widestHub)
          refuse(["hubDiameter"], `${diameter} comes too near the mate; give at most ${trimmed(widest)} mm`);
        requireHub(diameter, rim, joint, []);
      }
      const hub = hubLayers({ diameter, length, setScrew }, rim, joint, []);
      checkBore(findings, id, joint, root, length > 0 ? diameter : undefined);
      checkUnused(findings, id, [
        ["hub diameter", design.hubDiameter !== undefined && length === 0, "the part has no hub length"],
        ...unusedOfFixing(design, joint),
      ]);
      return { joint, hub };
    },
  );
}
