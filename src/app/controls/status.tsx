import { CircleCheck, OctagonX, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import type { Status } from "../../checks/findings.ts";

const ICONS = { pass: CircleCheck, warn: TriangleAlert, fail: OctagonX };
export const STATUS_WORDS: Record<Status, string> = { pass: "Passes", warn: "Warning", fail: "Fails" };

/** Each verdict has a shape of its own, so that none depends on colour. */
export function StatusIcon({ status, size = 15 }: { status: Status; size?: number }): ReactNode {
  const Icon = ICONS[status];
  return <Icon className={`status ${status}`} size={size} role="img" aria-label={STATUS_WORDS[status]} />;
}
