import { Download } from "lucide-react";
import { useState, type ReactNode } from "react";
import { instanceFor } from "../../analysis/meshing/site.ts";
import { Button } from "../controls/buttons.tsx";
import { closeDialog } from "../controls/dialog.tsx";
import { downloadAs, FORMATS } from "../downloads/formats.ts";
import { useSettings } from "../downloads/settings.ts";
import type { Model } from "../solver/model.ts";
import { useIsBroken, useIsSolving } from "../state/design-store.ts";
import { nameOf } from "../state/subjects.ts";
import { useView } from "../state/view-store.ts";
import { ExportSettings, problemWith } from "./export-settings.tsx";

export default function ExportDialog({ model }: { model: Model }): ReactNode {
  const { selection, rightPanel } = useView.getState();
  // A part that is only lit by a check was not chosen for its own sake.
  const inspected = rightPanel === "details" && selection !== null ? instanceFor(model.assembly, selection) : undefined;
  const [part, setPart] = useState(model.assembly.instances.length > 1 ? (inspected?.id ?? "") : "");
  const [asShown, setAsShown] = useState(false);
  const settings = useSettings();
  const [isBroken, isSolving] = [useIsBroken(), useIsSolving()];
  const failing = model.checks.filter(({ status }) => status === "fail").length;
  return (
    <>
      {isBroken && (
        <p className="caution">The design has a problem, so these files hold the last model that could be built.</p>
      )}
      {failing > 0 && <p className="caution">This design fails {failing} of its checks.</p>}
      {model.assembly.instances.length > 1 && (
        <label className="setting">
          <span>What</span>
          <select value={part} onChange={({ target }) => setPart(target.value)}>
            <option value="">{model.train ? "Whole gearbox" : "Both parts"}</option>
            {model.assembly.instances.map(({ id }) => (
              <option key={id} value={id}>
                {nameOf(model, id)}
              </option>
            ))}
          </select>
        </label>
      )}
      {model.train && (
        <label className="setting">
          <span>Turned as on screen</span>
          <input type="checkbox" checked={asShown} onChange={({ target }) => setAsShown(target.checked)} />
        </label>
      )}
      {!model.train && model.assembly.instances.length > 1 && (
        <p>STEP and GLB hold both parts in mesh. Otherwise each lies flat, ready to be made.</p>
      )}
      <ul className="formats">
        {FORMATS.filter(({ gearboxOnly }) => model.train || !gearboxOnly).map((format, i) => (
          <li key={format.label}>
            <p>
              <b>{format.label}</b>
              {format.description} {part && model.train && !format.perPart && "Always of the whole gearbox."}
            </p>
            <Button
              label="Download"
              aria-label={`Download ${format.label}`}
              icon={Download}
              look={i === 0 ? "primary" : "outline"}
              disabled={isSolving || (format.settings && problemWith(settings, format.settings) !== undefined)}
              onClick={() => {
                closeDialog();
                void downloadAs(format, model, settings, (format.perPart && part) || undefined, asShown);
              }}
            />
            {format.settings && <ExportSettings name={format.settings} />}
          </li>
        ))}
      </ul>
    </>
  );
}
