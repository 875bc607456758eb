/** What a first visit offers. It lies over the foot of the view, and stops nothing else. */
import { Cog, LayoutGrid, WandSparkles, X } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../controls/buttons.tsx";
import { FIRST_GEAR } from "../dialogs/first-gear.ts";
import { open } from "../state/design-store.ts";
import { setView } from "../state/view-store.ts";
import { endWelcome, useWelcome } from "../state/welcome.ts";

export function Welcome(): ReactNode {
  return (
    useWelcome() && (
      <section className="message floating stacked welcome" aria-label="Where to begin">
        <header>
          <b>What must your gearbox do?</b>
          <Button label="Not now" icon={X} show="icon" onClick={endWelcome} />
        </header>
        <p>Give power, speed and ratio, and pick a gearbox that passes every check.</p>
        <div className="cause">
          <Button
            label="State a duty"
            icon={WandSparkles}
            look="primary"
            onClick={() => setView({ dialog: "sizing" })}
          />
          <Button
            label="See examples"
            icon={LayoutGrid}
            look="outline"
            onClick={() => setView({ dialog: "gallery" })}
          />
          <Button
            label="Make one gear"
            icon={Cog}
            look="outline"
            onClick={() => open({ kind: "gear", design: { ...FIRST_GEAR } })}
          />
        </div>
      </section>
    )
  );
}
