import { lazy, Suspense, type ReactNode } from "react";
import { Boundary } from "../controls/boundary.tsx";
import { STATUS_WORDS } from "../controls/status.tsx";
import { SolidAngleMarks } from "../meshing/angle-marks.tsx";
import { SolidMarks } from "../meshing/marks.tsx";
import { ForceArrows, SpeedArrows } from "../overlays/loads.tsx";
import { MeasureMarks } from "../overlays/measuring.tsx";
import { Picture } from "../overlays/picture.tsx";
import { SectionPlane } from "../overlays/sectioning.tsx";
import { Triad } from "../overlays/triad.tsx";
import type { Model } from "../solver/model.ts";
import { closeUpAngleSite, closeUpSite } from "../state/motion.ts";
import { usePreferences } from "../state/preferences.ts";
import { useView } from "../state/view-store.ts";
import { SAFETY_COLOURS } from "../viewer/looks.ts";
import { useStage } from "../viewer/stage.ts";
import { useMeshes } from "../workers/meshes.ts";
import { Toolbar } from "./toolbar.tsx";
import { Transport } from "./transport.tsx";

const MeshDrawing = lazy(() => import("../meshing/drawing.tsx"));
const SectionDrawing = lazy(() => import("../meshing/section-drawing.tsx"));

const SAFETY_WORDS: Readonly<Record<string, string>> = { ...STATUS_WORDS, unchecked: "Not checked" };

function SolidsStatus(): ReactNode {
  const { exact, failed, total } = useMeshes();
  const wanted = usePreferences((preferences) => preferences.exact);
  const progress =
    exact + failed < total && wanted
      ? `Refining ${exact} of ${total}`
      : failed > 0
        ? `Preview of ${failed} ${failed === 1 ? "part" : "parts"}`
        : "Preview";
  return <p className="solids">{exact === total ? "Exact solids" : progress}</p>;
}

export function Viewport({ model }: { model: Model }): ReactNode {
  const { section, measuring, closeUp, explode, fitting, showsForces, showsSpeeds, colouring, solid } = useView();
  const hasPicture = useStage(({ stage }) => stage !== null);
  const [site, angled] = [closeUpSite(model), closeUpAngleSite(model)];
  const [isMesh, isDrawing] = [Boolean(site ?? angled), closeUp?.solid === false];
  return (
    <>
      <Boundary name="The 3D view">
        <Picture model={model} />
        <svg className="overlay" aria-hidden>
          {section && <SectionPlane section={section} />}
          {site && !isDrawing && <SolidMarks {...{ model, site }} />}
          {angled && !isDrawing && <SolidAngleMarks site={angled} />}
          {showsSpeeds && !isMesh && !fitting && <SpeedArrows model={model} />}
          {(closeUp ? !isMesh : showsForces && !solid && !explode && !fitting) && <ForceArrows model={model} />}
          {measuring && <MeasureMarks model={model} />}
        </svg>
        <div hidden={!hasPicture}>
          <Triad />
          {!closeUp && !solid && <SolidsStatus />}
          {colouring === "safety" && !solid && (
            <ul className="legend floating" aria-label="Colours">
              {Object.entries(SAFETY_COLOURS).map(([status, background]) => (
                <li key={status}>
                  <i style={{ background }} />
                  {SAFETY_WORDS[status]}
                </li>
              ))}
            </ul>
          )}
        </div>
        <Suspense>
          {isDrawing && site && <MeshDrawing {...{ model, site }} />}
          {isDrawing && angled && <SectionDrawing model={model} site={angled} />}
        </Suspense>
      </Boundary>
      <Toolbar model={model} />
      <Transport model={model} />
    </>
  );
}
