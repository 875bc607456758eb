/** The one place where a panel or a dialog is registered. With `lazy`, its code is loaded when it is first opened. */
import { Download, Share2, Video, WandSparkles, type LucideIcon } from "lucide-react";
import { lazy, type ComponentType } from "react";
import ChecksPanel from "../panels/checks.tsx";
import DetailsPanel from "../panels/details.tsx";
import { ParametersPanel } from "../panels/parameters.tsx";
import type { Model } from "../solver/model.ts";

export interface Tool {
  /** What `leftPanel`, `rightPanel` or `dialog` of the view is set to. */
  readonly id: string;
  readonly title: string;
  readonly place: "left" | "right" | "dialog" | "wide dialog";
  /** Gives a dialog a button in the header. */
  readonly icon?: LucideIcon;
  readonly gearboxOnly?: boolean;
  /** Given the last model that could be built. */
  readonly View: ComponentType<{ model: Model }>;
}

export const Gallery = lazy(() => import("../dialogs/gallery.tsx"));

const TOOLS: readonly Tool[] = [
  { id: "parameters", title: "Design", place: "left", View: ParametersPanel },
  { id: "parts", title: "Parts", place: "left", View: lazy(() => import("../panels/parts.tsx")) },
  {
    id: "assembly",
    title: "Assembly",
    place: "left",
    gearboxOnly: true,
    View: lazy(() => import("../tools/assembly/assembly-panel.tsx")),
  },
  { id: "checks", title: "Checks", place: "right", View: ChecksPanel },
  { id: "details", title: "Details", place: "right", View: DetailsPanel },
  {
    id: "stress",
    title: "Stress",
    place: "right",
    gearboxOnly: true,
    View: lazy(() => import("../tools/stress/stress-panel.tsx")),
  },
  { id: "compare", title: "Compare", place: "right", View: lazy(() => import("../panels/compare.tsx")) },
  { id: "shortcuts", title: "Shortcuts", place: "dialog", View: lazy(() => import("../dialogs/shortcuts.tsx")) },
  {
    id: "sizing",
    title: "Design tools",
    place: "wide dialog",
    icon: WandSparkles,
    View: lazy(() => import("../tools/sizing/design-tools.tsx")),
  },
  { id: "share", title: "Share", place: "dialog", icon: Share2, View: lazy(() => import("../dialogs/share.tsx")) },
  { id: "record", title: "Record", place: "dialog", icon: Video, View: lazy(() => import("../dialogs/record.tsx")) },
  { id: "export", title: "Export", place: "dialog", icon: Download, View: lazy(() => import("../dialogs/export.tsx")) },
];

export function toolsFor(model: Model | null): Tool[] {
  return TOOLS.filter(({ gearboxOnly }) => !gearboxOnly || model?.train);
}
