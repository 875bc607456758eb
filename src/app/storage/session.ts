/** Decides what the page opens with, and keeps the autosave up to date from then on. */
import { EXAMPLES } from "../../catalog/examples.ts";
import type { Document } from "../solver/document.ts";
import { open, originOf, useDocument, useResults } from "../state/design-store.ts";
import { notify } from "../state/notices.ts";
import { setView } from "../state/view-store.ts";
import { welcome } from "../state/welcome.ts";
import type { Autosave } from "./autosave.ts";
import { damagedAutosaves, resumeAutosave, writeAutosave } from "./autosave.ts";
import { download, openExample, openFrom, openServed } from "./files.ts";
import { isShareFragment, readShareFragment } from "./share-link.ts";

export function openAutosave({ document, edited, lastGood, steps }: Autosave, work: object = {}): void {
  open(document, { work, edited, lastGood, steps });
}

async function openLink(): Promise<boolean> {
  return isShareFragment(location.hash) && openFrom("The link", () => readShareFragment(location.hash));
}

/** A doubled slash would be passed on to every file that the page asks for, and at the start it would name a host. */
function tidyAddress(): void {
  const { origin, pathname, search, hash } = location;
  if (pathname.includes("//")) history.replaceState(null, "", origin + pathname.replace(/\/+/g, "/") + search + hash);
}

async function openAddress(): Promise<boolean> {
  tidyAddress();
  const query = new URLSearchParams(location.search);
  const [file, example] = [query.get("design"), query.get("example")];
  return (
    (await openLink()) || (file !== null && (await openServed(file))) || (example !== null && openExample(example))
  );
}

function offerDamaged(): void {
  const damaged = damagedAutosaves();
  if (damaged.length === 0) return;
  notify({
    tone: "error",
    text: "An autosave cannot be read: it is damaged, or from a newer release. It has been kept aside.",
    actions: [
      {
        label: "Download it",
        run: () => download("damaged-autosave", "txt", damaged.map(({ text }) => text).join("\n")),
      },
      { label: "Discard it", run: () => damaged.forEach(({ discard }) => discard()) },
    ],
  });
}

function keepSaving(resumed: Autosave | undefined): void {
  let warned = false;
  const save = (document: Document, savedAt = Date.now()): boolean => {
    const { work, edited, lastGood, steps } = originOf(document);
    const past = useResults.getState().problems.length > 0 && lastGood && { lastGood, steps };
    const stored = writeAutosave({ savedAt, edited, document, ...past }, work);
    if (!stored && !warned && edited)
      notify({
        tone: "error",
        text: "The browser refuses to autosave. Save the design to a file to keep it, or delete old work in the gallery.",
      });
    warned = !stored && (warned || edited);
    return stored;
  };
  const { document: first } = useDocument.getState();
  if (first) save(first, resumed?.savedAt);
  useDocument.subscribe(({ document }) => {
    // The address no longer says what is open, and a reload must not go back to it.
    if (document && save(document) && (location.search || location.hash))
      history.replaceState(null, "", location.pathname);
  });
  // Only the solver's answer tells whether the way back must be saved too.
  useResults.subscribe(({ problems }, before) => {
    const { document } = useDocument.getState();
    if (document && problems.length + before.problems.length > 0 && problems !== before.problems) save(document);
  });
  // Notes have no Enter to finish them.
  addEventListener("beforeunload", () => document.querySelector<HTMLElement>(".form textarea:focus")?.blur());
}

/** Opens what the address names, and neither reads nor writes any work. Says whether there is something to show. */
export function startEmbedded(): Promise<boolean> {
  addEventListener("hashchange", () => void openLink());
  return openAddress();
}

export async function startSession(): Promise<void> {
  const isPlain = !location.hash && !/[?&](design|example)=/.test(location.search);
  const addressed = await openAddress();
  const work = {};
  const saved = addressed ? undefined : resumeAutosave(work);
  if (saved) openAutosave(saved, work);
  else if (!addressed && !(await openExample(EXAMPLES[0].name))) setView({ dialog: "gallery" });
  else if (isPlain) welcome();
  offerDamaged();
  keepSaving(saved);
  addEventListener("hashchange", () => void openLink());
}
