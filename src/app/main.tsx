import "@fontsource-variable/inter/wght.css";
import { createRoot } from "react-dom/client";
import { onShortcut } from "./dialogs/shortcut-keys.ts";
import { App } from "./layout/app.tsx";
import { Embedded } from "./layout/embedded.tsx";
import { forgetLostSubjects } from "./state/actions.ts";
import { useResults } from "./state/design-store.ts";
import { keepTurning } from "./state/motion.ts";
import { usePreferences } from "./state/preferences.ts";
import { keepForOffline } from "./storage/offline.ts";
import { startEmbedded, startSession } from "./storage/session.ts";
import { keepAdvising } from "./workers/advisor.ts";
import { keepMeshesFor } from "./workers/meshes.ts";
import "./styles/index.css";

/** The first picture comes before the files that are only needed offline. */
const OFFLINE_DELAY_MILLISECONDS = 3000;

function followPreferences(): void {
  const { theme, exact } = usePreferences.getState();
  const { model } = useResults.getState();
  document.documentElement.dataset.theme = theme;
  if (model) keepMeshesFor(model, exact);
}

followPreferences();
usePreferences.subscribe(followPreferences);
useResults.subscribe(({ model }, before) => {
  if (!model || model.assembly === before.model?.assembly) return;
  keepMeshesFor(model, usePreferences.getState().exact);
  forgetLostSubjects(model);
});
keepTurning();

const root = createRoot(document.getElementById("root") as HTMLElement);
if (new URLSearchParams(location.search).has("embed")) {
  // A page that only shows the gearbox is spared the download of OpenCascade.
  usePreferences.setState({ exact: false });
  root.render(<Embedded opened={startEmbedded()} />);
} else {
  keepAdvising();
  addEventListener("keydown", onShortcut);
  root.render(<App />);
  void startSession();
  if (import.meta.env.PROD) setTimeout(keepForOffline, OFFLINE_DELAY_MILLISECONDS);
}
