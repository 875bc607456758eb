/** What the buttons and the keys do to the view. */
import { rootOf } from "../../checks/owners.ts";
import type { Model } from "../solver/model.ts";
import { acrossShafts, firstSection, outlookOn } from "./outlook.ts";
import { useResults } from "./design-store.ts";
import { withFittings } from "./fittings.ts";
import { instancesOf, meshesOf } from "./subjects.ts";
import type { ViewState } from "./view-store.ts";
import { setHidden, setView, useView, VIEWS } from "./view-store.ts";

export function inspect(subject: string | null): void {
  setView(subject === null ? { selection: null } : { selection: subject, rightPanel: "details" });
}

export function zoomTo(subject: string | null): void {
  setView({ framing: { subject: subject ?? undefined } });
}

function idsOf(subject: string | null): readonly string[] {
  const { model } = useResults.getState();
  return model && subject !== null ? instancesOf(model, subject) : [];
}

export function setHiddenWithFittings(ids: readonly string[], hides: boolean): void {
  const instances = useResults.getState().model?.assembly.instances ?? [];
  const going = withFittings(instances, ids);
  if (hides) return setHidden(going, true);
  // A cover across two halves comes back with the second of them.
  const others = [...useView.getState().hidden].filter((id) => !going.includes(id));
  const staying = new Set(withFittings(instances, others));
  setHidden(
    going.filter((id) => ids.includes(id) || !staying.has(id)),
    false,
  );
}

export function hide(subject: string | null): void {
  setHiddenWithFittings(idsOf(subject), true);
}

export function showAll(): void {
  setView({ hidden: new Set(), framing: {} });
}

export function isolateOnly(kept: readonly string[]): void {
  if (kept.length > 0) setView({ hidden: new Set(idsOf("train").filter((id) => !kept.includes(id))), framing: {} });
}

export function isolate(subject: string | null): void {
  isolateOnly(idsOf(subject));
}

function leavingCloseUp(): Partial<ViewState> {
  return useView.getState().closeUp ? { closeUp: null, framing: { direction: VIEWS.Isometric } } : {};
}

export function toggleSection(): void {
  const { model } = useResults.getState();
  const { section, solid } = useView.getState();
  // The half that faces the eye is cut away.
  const first = solid
    ? ({ axis: 1, position: solid.centre[1], flipped: solid.eye[1] < 0 } as const)
    : model && firstSection(model);
  setView({ section: section ? null : first, ...leavingCloseUp() });
}

export function leaveSolid(): void {
  if (useView.getState().solid)
    setView({ solid: null, section: null, framing: { direction: VIEWS.Isometric, instant: true } });
}

export function toggleExplode(): void {
  const { model } = useResults.getState();
  if (useView.getState().fitting) return;
  const opens = useView.getState().explode === null;
  setView({
    explode: opens ? 1 : null,
    closeUp: null,
    solid: null,
    framing: { direction: opens && model ? acrossShafts(model) : VIEWS.Isometric },
  });
}

export function toggleMeasure(): void {
  setView(({ measuring, playing }) => ({ measuring: !measuring, playing: playing && measuring, ...leavingCloseUp() }));
}

/** Meshes, and stages whose load runs through pins. */
export function closeUpSubjects({ train }: Model): string[] {
  return (train?.stages ?? []).flatMap(({ closeUps }) => closeUps);
}

export function openCloseUp(subject: string, solid = useView.getState().closeUp?.solid ?? false): void {
  const { model } = useResults.getState();
  const outlook = model && outlookOn(model, subject);
  setView({
    closeUp: { subject, solid: solid || !outlook },
    solid: null,
    section: null,
    explode: null,
    measuring: false,
  });
  setView({ framing: { subject, direction: outlook?.direction ?? VIEWS.Back } });
}

export function toggleCloseUp(): void {
  const { model } = useResults.getState();
  const { closeUp, selection } = useView.getState();
  if (closeUp) return setView(leavingCloseUp());
  if (!model) return;
  const subjects = closeUpSubjects(model);
  const near = selection === null ? [] : [selection, ...meshesOf(model, selection)];
  const subject =
    subjects.find((candidate) => near.includes(candidate)) ??
    subjects.find((candidate) => selection !== null && rootOf(candidate) === rootOf(selection)) ??
    subjects[0];
  if (subject) openCloseUp(subject);
}

/** After an edit, lets go of whatever the new model no longer has. */
export function forgetLostSubjects(model: Model): void {
  const { closeUp, selection } = useView.getState();
  if (closeUp && !closeUpSubjects(model).includes(closeUp.subject)) toggleCloseUp();
  const isKnown = model.quantities.some(({ subject }) => subject === selection);
  if (selection !== null && !isKnown && instancesOf(model, selection).length === 0) setView({ selection: null });
}
