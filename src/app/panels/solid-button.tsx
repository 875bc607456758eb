import { Pyramid } from "lucide-react";
import type { ReactNode } from "react";
import type { Instance } from "../../stages/parts/part.ts";
import { Button } from "../controls/buttons.tsx";
import type { Model } from "../solver/model.ts";
import { analyse, subjectFor } from "../workers/solid-analyst.ts";

export default function SolidButton({ model, instance }: { model: Model; instance: Instance }): ReactNode {
  const subject = subjectFor(instance);
  return (
    subject && <Button label="Solid stress" icon={Pyramid} show="icon" onClick={() => void analyse(model, subject)} />
  );
}
