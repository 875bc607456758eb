import { Box, Cog, Expand, Maximize, Palette, Ruler, Slice } from "lucide-react";
import type { ReactNode } from "react";
import { wordsOf } from "../../export/text/words.ts";
import { Button, Segmented, Slider } from "../controls/buttons.tsx";
import { Menu, Setting, Switch } from "../controls/menu.tsx";
import { MeasureBar } from "../overlays/measuring.tsx";
import { SectionBar } from "../overlays/sectioning.tsx";
import type { Model } from "../solver/model.ts";
import {
  closeUpSubjects,
  openCloseUp,
  toggleCloseUp,
  toggleExplode,
  toggleMeasure,
  toggleSection,
  zoomTo,
} from "../state/actions.ts";
import { ridesOf } from "../state/motion.ts";
import { nameOf } from "../state/subjects.ts";
import type { CloseUp } from "../state/view-store.ts";
import { setView, useView, VIEWS } from "../state/view-store.ts";
import { useStage } from "../viewer/stage.ts";

const COLOURINGS = [
  ["material", "Material"],
  ["safety", "Safety"],
] as const;
const DIMENSIONS = [
  [false, "2D"],
  [true, "3D"],
] as const;

function Display({ model }: { model: Model }): ReactNode {
  const { colouring, showsSpeeds, showsForces, ride } = useView();
  return (
    <>
      <Setting label="Colour by">
        <Segmented
          label="Colour by"
          value={colouring}
          options={COLOURINGS}
          onChange={(value) => setView({ colouring: value })}
        />
      </Setting>
      {model.train && <Switch label="Speeds" on={showsSpeeds} onChange={(on) => setView({ showsSpeeds: on })} />}
      {model.train && <Switch label="Forces" on={showsForces} onChange={(on) => setView({ showsForces: on })} />}
      {ridesOf(model).map(({ subject }) => (
        <Switch
          key={subject}
          label={`Ride on the carrier of ${wordsOf(subject).toLowerCase()}`}
          on={ride === subject}
          onChange={(on) => setView({ ride: on ? subject : null })}
        />
      ))}
    </>
  );
}

function CloseUpBar({ model, closeUp: { subject, solid } }: { model: Model; closeUp: CloseUp }): ReactNode {
  const hasPicture = useStage(({ stage }) => stage !== null);
  return (
    <div className="bar floating">
      <select aria-label="Mesh" value={subject} onChange={({ target }) => openCloseUp(target.value)}>
        {closeUpSubjects(model).map((id) => (
          <option key={id} value={id}>
            {model.meshes.has(id) ? nameOf(model, id) : `${wordsOf(id)} pin forces`}
          </option>
        ))}
      </select>
      {hasPicture && model.meshes.has(subject) && (
        <Segmented
          label="Close-up"
          value={solid}
          options={DIMENSIONS}
          onChange={(value) => openCloseUp(subject, value)}
        />
      )}
    </div>
  );
}

export function Toolbar({ model }: { model: Model }): ReactNode {
  const { section, explode, fitting, measuring, closeUp, orthographic } = useView();
  const disabled = useStage(({ stage }) => stage === null);
  const tool = { show: "fitting", disabled } as const;
  return (
    <div className="bars">
      <div className="bar floating" role="group" aria-label="Tools">
        <Button
          {...tool}
          label="Section"
          icon={Slice}
          shortcut="S"
          aria-pressed={section !== null}
          onClick={toggleSection}
        />
        <Button
          {...tool}
          label="Explode"
          icon={Expand}
          shortcut="E"
          aria-pressed={explode !== null}
          disabled={disabled || !model.train || fitting !== null}
          onClick={toggleExplode}
        />
        <Button {...tool} label="Measure" icon={Ruler} shortcut="M" aria-pressed={measuring} onClick={toggleMeasure} />
        <Button
          {...tool}
          label="Meshing"
          icon={Cog}
          shortcut="C"
          aria-pressed={closeUp !== null}
          disabled={closeUpSubjects(model).length === 0}
          onClick={toggleCloseUp}
        />
        <hr />
        <Menu label="Display" icon={Palette} show="fitting" align="end">
          <Display model={model} />
        </Menu>
        <Menu label="View" icon={Box} show="fitting" align="end">
          <div className="views">
            {Object.entries(VIEWS).map(([name, direction], i) => (
              <Button
                key={name}
                label={name}
                look="outline"
                shortcut={String(i)}
                onClick={() => setView({ framing: { direction } })}
              />
            ))}
          </div>
          <Switch label="Orthographic" on={orthographic} onChange={(on) => setView({ orthographic: on })} />
        </Menu>
        <Button label="Zoom to fit" icon={Maximize} show="icon" disabled={disabled} onClick={() => zoomTo(null)} />
      </div>
      {section && <SectionBar {...{ model, section }} />}
      {explode !== null && (
        <div className="bar floating">
          <span>Assembled</span>
          <Slider
            label="Explosion"
            min={0}
            max={1}
            step={0.01}
            value={explode}
            onChange={(value) => setView({ explode: value })}
          />
          <span>Apart</span>
        </div>
      )}
      {measuring && <MeasureBar model={model} />}
      {closeUp && <CloseUpBar {...{ model, closeUp }} />}
    </div>
  );
}
