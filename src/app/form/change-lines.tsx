import type { ReactNode } from "react";
import type { ChangeList } from "../state/changing.ts";
import { useUnits } from "../state/preferences.ts";
import { changeLines } from "./wording.ts";

export function ChangeLines({ list }: { list: Omit<ChangeList, "title"> }): ReactNode {
  const lines = [
    ...changeLines(list, useUnits()),
    ...(list.moved ?? []).map(([from, to]) => [`Shaft ${from + 1}`, `now shaft ${to + 1}, with its pins and loads`]),
  ];
  return (
    lines.length > 0 && (
      <ul className="changes" tabIndex={0} aria-label="Fields">
        {lines.map(([field, what], i) => (
          <li key={i}>
            <span>{field}:</span> <span>{what}</span>
          </li>
        ))}
      </ul>
    )
  );
}
