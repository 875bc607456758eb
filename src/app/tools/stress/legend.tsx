import type { ReactNode } from "react";
import { cssOf, type Colour } from "../../../export/stress/palette.ts";
import { useFormat } from "../../state/preferences.ts";

interface LegendProps {
  readonly palette: readonly Colour[];
  /** In MPa. */
  readonly from: number;
  readonly to: number;
}

export function Legend({ palette, from, to }: LegendProps): ReactNode {
  const format = useFormat();
  return (
    <div className="stress-scale">
      <div aria-hidden>
        {palette.map((colour, i) => (
          <i key={i} style={{ background: cssOf(colour) }} />
        ))}
      </div>
      <p>
        {[from, (from + to) / 2, to].map((stress, i) => (
          <span key={i}>{format(stress, "MPa")}</span>
        ))}
      </p>
    </div>
  );
}
