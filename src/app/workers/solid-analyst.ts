/** Runs solid finite elements in a worker, and puts a result into the view. */
import { proxy } from "comlink";
import { isMade } from "../../analysis/solid/setting.ts";
import { idOf } from "../../checks/owners.ts";
import { centreOf } from "../../export/stress/staging.ts";
import type { Instance } from "../../stages/parts/part.ts";
import type { Model } from "../solver/model.ts";
import { RestartableWorker } from "../solver/restartable.ts";
import { useResults } from "../state/design-store.ts";
import { runJob } from "../state/notices.ts";
import { nameOf } from "../state/subjects.ts";
import { setView, useView } from "../state/view-store.ts";
import { download } from "../storage/files.ts";
import type { SolidApi } from "./solid-worker.ts";
import type { Study } from "../state/studies.ts";
import { belongsTo, staleness, studyOf, useStudies } from "../state/studies.ts";

const worker = new RestartableWorker<SolidApi>(
  () => new Worker(new URL("./solid-worker.ts", import.meta.url), { type: "module", name: "solid" }),
);

/** What is analysed for an instance: a casing stands for its whole housing, and a bought part for nothing. */
export function subjectFor(instance: Instance): string | undefined {
  if (!isMade(instance)) return undefined;
  return instance.part.type === "casing" ? idOf(instance.owner) : instance.id;
}

export function showStudy({ result: { subject }, staging }: Study): void {
  const { solid, fitting } = useView.getState();
  if (solid?.subject === subject) return;
  // The assembly steps would take the view back.
  if (fitting) setView({ fitting: null, leftPanel: "parameters" });
  setView({
    solid: { subject, centre: centreOf(staging), eye: staging.eye },
    section: null,
    explode: null,
    closeUp: null,
    measuring: false,
    playing: false,
  });
}

/** Shows the result that there is, unless it is stale. */
export async function analyse(model: Model, subject: string): Promise<void> {
  const open = (study: Study): void => {
    useStudies.setState({ isChosen: true, open: subject });
    setView({ rightPanel: "stress", side: "right" });
    showStudy(study);
  };
  const known = studyOf(useStudies.getState().studies, model, subject);
  if (known && !staleness(known, model)) return open(known);
  const { train, document, point } = model;
  if (!train) return;
  const name = nameOf(model, subject);
  await runJob(`Solid analysis of ${name}`, async (report, signal) => {
    const found = await worker.run((api) => api.analyze(train.written, subject, point, proxy(report)), signal);
    const study = { name, document, point, ...found };
    const now = useResults.getState().model;
    if (!now || !belongsTo(study, now)) return;
    useStudies.setState(({ studies }) => ({
      studies: [...studies.filter((other) => other.result.subject !== subject && belongsTo(other, now)), study],
    }));
    open(study);
  });
}

export function downloadDeck(model: Model, { result }: Study): Promise<void> {
  return runJob("CalculiX deck", async (_, signal) =>
    download(`${model.assembly.name} ${result.subject}`, "inp", await worker.run((api) => api.deck(result), signal)),
  );
}
