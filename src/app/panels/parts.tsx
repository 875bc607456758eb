import { Blend, Eye, EyeOff, Focus } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import { idOf } from "../../checks/owners.ts";
import { wordsOf } from "../../export/text/words.ts";
import type { Instance, Part } from "../../stages/parts/part.ts";
import { Button } from "../controls/buttons.tsx";
import { Fold } from "../controls/fold.tsx";
import { StatusIcon } from "../controls/status.tsx";
import type { Model } from "../solver/model.ts";
import { inspect, isolateOnly, setHiddenWithFittings, showAll, zoomTo } from "../state/actions.ts";
import { idWords, nameOf, statusByInstance } from "../state/subjects.ts";
import { isSeeThrough, setSeeThrough, useView } from "../state/view-store.ts";

const MOST_OPEN = 12;

/** Instances by their owner's ID, and within that by part. */
function treeOf(instances: readonly Instance[]): Map<string, Map<Part, Instance[]>> {
  const tree = new Map<string, Map<Part, Instance[]>>();
  for (const instance of instances) {
    const branch = instance.owner.kind === "train" ? instance.id : idOf(instance.owner);
    const parts = tree.get(branch) ?? new Map<Part, Instance[]>();
    tree.set(branch, parts.set(instance.part, [...(parts.get(instance.part) ?? []), instance]));
  }
  return tree;
}

function Switches({ name, instances }: { name: string; instances: readonly Instance[] }): ReactNode {
  const ids = instances.map(({ id }) => id);
  const isHidden = useView(({ hidden }) => ids.every((id) => hidden.has(id)));
  const isClear = useView(({ seeThrough }) => instances.every((instance) => isSeeThrough(instance, seeThrough)));
  const small = { show: "icon", className: "small" } as const;
  return (
    <>
      <Button {...small} label={`Isolate ${name}`} icon={Focus} onClick={() => isolateOnly(ids)} />
      <Button
        {...small}
        label={`See through ${name}`}
        icon={Blend}
        aria-pressed={isClear}
        onClick={() => setSeeThrough(ids, !isClear)}
      />
      <Button
        {...small}
        label={`Hide ${name}`}
        icon={isHidden ? EyeOff : Eye}
        aria-pressed={isHidden}
        onClick={() => setHiddenWithFittings(ids, !isHidden)}
      />
    </>
  );
}

export default function PartsPanel({ model }: { model: Model }): ReactNode {
  const { instances, parts } = model.assembly;
  const selection = useView((view) => view.selection);
  const hidesAny = useView(({ hidden }) => hidden.size > 0);
  const statuses = useMemo(() => statusByInstance(model), [model]);

  const flag = (id: string): ReactNode => {
    const status = statuses.get(id) ?? "pass";
    return status !== "pass" && <StatusIcon status={status} size={13} />;
  };
  const row = (name: string, members: readonly Instance[]): ReactNode => {
    const [{ id, part }] = members;
    return (
      <div key={id} className={id === selection ? "part selected" : "part"}>
        <button
          type="button"
          title={[name, part.designation].filter(Boolean).join(": ")}
          onClick={() => inspect(id)}
          onDoubleClick={() => zoomTo(id)}
        >
          <i style={{ background: part.material.color }} />
          <span>{name}</span>
          {flag(id)}
        </button>
        <Switches name={name} instances={members} />
      </div>
    );
  };
  return (
    <>
      <div className="scroll tree">
        {[...treeOf(instances)].map(([branch, kinds]) => (
          <Fold
            key={branch}
            title={wordsOf(branch)}
            className="section"
            startsOpen={kinds.size <= MOST_OPEN}
            actions={<Switches name={`all of ${wordsOf(branch)}`} instances={[...kinds.values()].flat()} />}
          >
            {[...kinds].map(([{ id, name }, members]) =>
              members.length === 1 ? (
                row(nameOf(model, members[0].id), members)
              ) : (
                <Fold
                  key={id}
                  title={name}
                  note={
                    <>
                      {`× ${members.length} `}
                      {flag(id)}
                    </>
                  }
                  className="repeated"
                  startsOpen={false}
                  actions={<Switches name={name} instances={members} />}
                >
                  {members.map((instance) => row(idWords(instance.id), [instance]))}
                </Fold>
              ),
            )}
          </Fold>
        ))}
      </div>
      <div className="panel-foot">
        <span>{`${instances.length} in all, ${parts.length} different`}</span>
        <Button label="Show all" look="outline" disabled={!hidesAny} onClick={showAll} />
      </div>
    </>
  );
}
