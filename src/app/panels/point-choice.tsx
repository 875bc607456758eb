import { useState, type ReactNode } from "react";
import { Segmented } from "../controls/buttons.tsx";
import type { Model } from "../solver/model.ts";

const CHOICES = [
  [false, "This point"],
  [true, "Worst case"],
] as const;

/** The operating point that a panel follows, or none for the worst case, and the line on which that is chosen. */
export function usePointChoice({ train, point }: Model): [point: number | undefined, choice: ReactNode] {
  const [takesWorst, setTakesWorst] = useState(false);
  if (!train || train.points.length < 2) return [undefined, null];
  const choice = (
    <div className="point-choice">
      <span>{takesWorst ? "Each part at its worst point" : `At “${train.points[point].name}”`}</span>
      <Segmented label="Load" value={takesWorst} options={CHOICES} onChange={setTakesWorst} />
    </div>
  );
  return [takesWorst ? undefined : point, choice];
}
