import { ArrowDown, ArrowUp, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { liesWithin } from "../../checks/owners.ts";
import type { FieldSchema } from "../../inputs/field-schema.ts";
import { formFor, itemSchema } from "../../inputs/field-schema.ts";
import { STAGE_KINDS } from "../../stages/kinds.ts";
import { Button } from "../controls/buttons.tsx";
import { Fold } from "../controls/fold.tsx";
import { placeForStage, withStage } from "../solver/steps.ts";
import { restage } from "../state/changing.ts";
import { useResults } from "../state/design-store.ts";
import { formatNumber } from "../state/units.ts";
import { useView } from "../state/view-store.ts";
import { Fields, useHasProblem } from "./field.tsx";

interface StagesProps {
  readonly schema: FieldSchema;
  readonly stages: readonly unknown[];
}

function StageCard({ schema, stages, index }: StagesProps & { index: number }): ReactNode {
  const path = ["stages", index];
  const id = `stage${index + 1}`;
  const title = `Stage ${index + 1}`;
  const form = formFor(itemSchema(schema, index), stages[index]);
  const kind = STAGE_KINDS[form.properties?.kind?.const as keyof typeof STAGE_KINDS];
  const ratio = useResults(({ model, problems }) =>
    problems.length > 0
      ? undefined
      : model?.quantities.find(({ subject, symbol }) => subject === id && symbol === "i")?.value,
  );
  const isSelected = useView(({ selection }) => selection !== null && liesWithin(selection, id));
  const hasProblem = useHasProblem([path]);
  const order = [...stages.keys()];
  const swap = (other: number): void =>
    restage(`${title} has changed places with stage ${other + 1}`, order.with(index, other).with(other, index));
  const small = { show: "icon", className: "small" } as const;
  const actions = stages.length > 1 && (
    <>
      <Button
        {...small}
        label={`Move ${title} up`}
        icon={ArrowUp}
        disabled={index === 0}
        onClick={() => swap(index - 1)}
      />
      <Button
        {...small}
        label={`Move ${title} down`}
        icon={ArrowDown}
        disabled={index === stages.length - 1}
        onClick={() => swap(index + 1)}
      />
      <Button
        {...small}
        label={`Remove ${title}`}
        icon={Trash2}
        onClick={() => restage(`${title} (${kind.title}) is removed`, order.toSpliced(index, 1))}
      />
    </>
  );
  return (
    <Fold
      title={title}
      note={ratio === undefined ? kind.title : `${kind.title} · i ${formatNumber(ratio)}`}
      className={isSelected ? "section selected" : "section"}
      startsOpen
      urgent={hasProblem}
      actions={actions}
    >
      <Fields schema={form} path={path} value={stages[index]} />
    </Fold>
  );
}

export function Stages({ schema, stages }: StagesProps): ReactNode {
  const place = placeForStage(stages);
  return (
    <>
      {stages.map((_, index) => (
        <StageCard key={index} {...{ schema, stages, index }} />
      ))}
      {stages.length < (schema.maxItems ?? Infinity) && (
        <div className="add-stage" role="group" aria-label="Add a stage">
          <span>{place < stages.length ? "Add a stage before the last, which ends the train" : "Add a stage"}</span>
          {Object.values(STAGE_KINDS).map(({ title, starter, endsTrain }) => (
            <Button
              key={title}
              label={title}
              look="outline"
              disabled={endsTrain && place < stages.length}
              onClick={() => restage(`Stage ${place + 1} (${title}) is added`, withStage(stages, starter))}
            />
          ))}
        </div>
      )}
    </>
  );
}
