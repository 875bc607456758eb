import type { ReactNode } from "react";
import type { ShaftSlice } from "../../../analysis/fem/shaft-stress.ts";
import { bandOf, cssOf, RISING } from "../../../export/stress/palette.ts";
import { Legend } from "./legend.tsx";

interface ShaftMapProps {
  readonly slices: readonly ShaftSlice[];
  /** The z of the notch that was analysed. */
  readonly notch?: number;
}

export function ShaftMap({ slices, notch }: ShaftMapProps): ReactNode {
  const [from, to] = [slices[0].from, slices[slices.length - 1].to];
  const margin = 0.04 * (to - from);
  const half = Math.max(...slices.map(({ diameter }) => diameter)) / 2 + margin;
  const peak = Math.max(...slices.map(({ stress }) => stress));
  return (
    <figure className="stress-picture">
      <svg
        viewBox={`${from - margin} ${-half} ${to - from + 2 * margin} ${2 * half}`}
        role="img"
        aria-label="Stress along the shaft"
      >
        {slices.map(({ from: left, to: right, diameter, bore, stress }) => (
          <path
            key={left}
            d={[-1, 1]
              .map((side) => `M${left} ${(side * bore) / 2}V${(side * diameter) / 2}H${right}V${(side * bore) / 2}z`)
              .join("")}
            fill={cssOf(bandOf(RISING, stress / (peak || 1)))}
          />
        ))}
        {notch !== undefined && <path className="notch" d={`M${notch} ${-half}V${half}`} />}
      </svg>
      <Legend palette={RISING} from={0} to={peak} />
      <figcaption>
        Von Mises stress at the surface, without notches.{notch !== undefined && " The line marks the notch below."}
      </figcaption>
    </figure>
  );
}
