/** What `?embed` shows: the turning gearbox alone, or why there is none. */
import { Suspense, use, type ReactNode } from "react";
import { describeProblem } from "../../inputs/design-error.ts";
import { Boundary } from "../controls/boundary.tsx";
import { Picture } from "../overlays/picture.tsx";
import { useResults } from "../state/design-store.ts";
import { useNotices } from "../state/notices.ts";

const NOTHING = "There is nothing to show. Put the part of a share link from # after ?embed.";

function Content({ opened }: { opened: Promise<boolean> }): ReactNode {
  const isOpened = use(opened);
  const { model, problems } = useResults();
  const error = useNotices(({ notices }) => notices.findLast(({ tone }) => tone === "error")?.text);
  if (model) return <Picture model={model} />;
  const unbuilt = problems.length > 0 && `This design cannot be built. ${describeProblem(problems[0])}`;
  const text = unbuilt || (!isOpened && (error ?? NOTHING));
  return (
    text && (
      <p className="empty no-picture" role="alert">
        {text}
      </p>
    )
  );
}

/** `opened` says whether the address held a design. */
export function Embedded({ opened }: { opened: Promise<boolean> }): ReactNode {
  return (
    <main className="viewport embedded">
      <Boundary name="The 3D view">
        <Suspense>
          <Content opened={opened} />
        </Suspense>
      </Boundary>
    </main>
  );
}
