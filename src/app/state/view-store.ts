/** How the model is being looked at. None of this belongs to the design, so undo and files leave it alone. */
import { create } from "zustand";
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import type { Travel } from "../../machine/assembly/explosion.ts";
import type { Instance } from "../../stages/parts/part.ts";

export interface Section {
  readonly axis: 0 | 1 | 2;
  /** Where the plane crosses its axis, in mm. */
  readonly position: number;
  /** The side above `position` is cut away, unless flipped. */
  readonly flipped: boolean;
}

/** Asks the camera to frame a subject (everything, without one), from a direction (its present one, without one). */
export interface Framing {
  readonly subject?: string;
  readonly direction?: Point3;
  readonly instant?: boolean;
}

/** A mesh, or a stage whose load runs through pins, seen in 3D or as a drawing. */
export interface CloseUp {
  readonly subject: string;
  readonly solid: boolean;
}

/** One step of the assembly instructions. */
export interface Fitting {
  /** The instances that are there before it. */
  readonly there: ReadonlySet<string>;
  /** Those that go in, with their moves from the seat outwards. */
  readonly moving: ReadonlyMap<string, readonly Travel[]>;
}

/** A part's solid stresses, which are shown in place of the gearbox. */
export interface SolidOnShow {
  readonly subject: string;
  /** Where a section starts. */
  readonly centre: Point3;
  /** The direction from which it is first seen. */
  readonly eye: Point3;
}

export interface ViewState {
  /** A subject: an instance, a mesh, a stage or the train. */
  readonly selection: string | null;
  readonly hidden: ReadonlySet<string>;
  /** The user's choices; parts that are not listed follow `isSeeThrough`. */
  readonly seeThrough: ReadonlyMap<string, boolean>;
  readonly section: Section | null;
  /** From 0, assembled, to 1; null while the tool is closed. */
  readonly explode: number | null;
  readonly fitting: Fitting | null;
  readonly measuring: boolean;
  readonly closeUp: CloseUp | null;
  readonly solid: SolidOnShow | null;
  /** The stage whose carrier the view holds still. */
  readonly ride: string | null;
  readonly showsSpeeds: boolean;
  readonly showsForces: boolean;
  readonly orthographic: boolean;
  readonly colouring: "material" | "safety";
  readonly framing: Framing;
  readonly playing: boolean;
  /** Of the fastest shaft on screen, in rpm. */
  readonly speed: number;
  readonly leftPanel: string;
  readonly rightPanel: string;
  /** Which of the two sides a narrow screen shows. */
  readonly side: "left" | "right";
  readonly dialog: string | null;
}

export const VIEWS = {
  // From the input's end, where a coaxial stage shows its gears and not its carrier.
  Isometric: [-0.85, 0.6, -1],
  Front: [0, 0, 1],
  Back: [0, 0, -1],
  Left: [-1, 0, 0],
  Right: [1, 0, 0],
  // A hair off the pole, where an orbit has no "up".
  Top: [0, 1, 1e-4],
  Bottom: [0, -1, 1e-4],
} as const satisfies Record<string, Point3>;

export const useView = create<ViewState>(() => ({
  selection: null,
  hidden: new Set(),
  seeThrough: new Map(),
  section: null,
  explode: null,
  fitting: null,
  measuring: false,
  closeUp: null,
  solid: null,
  ride: null,
  showsSpeeds: false,
  showsForces: false,
  orthographic: false,
  colouring: "material",
  framing: { direction: VIEWS.Isometric, instant: true },
  playing: !globalThis.matchMedia?.("(prefers-reduced-motion: reduce)").matches,
  speed: 10,
  leftPanel: "parameters",
  rightPanel: "checks",
  side: "left",
  dialog: null,
}));

export const setView = useView.setState;

/**
 * The degrees through which the input has run, which `standingAngle` turns into its angle where a rack reverses it.
 * It changes every frame, so it has a store that few components watch.
 */
export const useInputAngle = create<number>(() => 0);

export function isSeeThrough(instance: Instance, choices: ViewState["seeThrough"]): boolean {
  return choices.get(instance.id) ?? instance.part.role === "housing";
}

export function setHidden(ids: readonly string[], hide: boolean): void {
  setView(({ hidden }) => ({
    hidden: new Set(hide ? [...hidden, ...ids] : [...hidden].filter((id) => !ids.includes(id))),
  }));
}

export function setSeeThrough(ids: readonly string[], on: boolean): void {
  setView(({ seeThrough }) => ({ seeThrough: new Map([...seeThrough, ...ids.map((id) => [id, on] as const)]) }));
}

/** Forgets what referred to the parts of the design before. */
export function resetView(): void {
  const { selection, hidden, seeThrough, section, explode, measuring, closeUp, solid, ride, framing } =
    useView.getInitialState();
  setView({
    selection,
    hidden,
    seeThrough,
    section,
    explode,
    measuring,
    closeUp,
    solid,
    ride,
    framing: { ...framing },
  });
  useInputAngle.setState(0, true);
}
