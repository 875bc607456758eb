import { useEffect, type ReactNode } from "react";
import { FORMAT } from "../../design/design.ts";
import { Button } from "../controls/buttons.tsx";
import { Explainer, useExplained } from "../form/explainer.tsx";
import { Fields } from "../form/field.tsx";
import { Stages } from "../form/stages.tsx";
import { schemaOf } from "../solver/document.ts";
import { change } from "../state/changing.ts";
import { useDocument } from "../state/design-store.ts";

/** These come before the stages, and every other field after them. */
const LEADING = ["name", "duty"];

function NewerFormat(): ReactNode {
  return (
    <div className="newer-format">
      <p>
        This design keeps the construction of format 1. Format {FORMAT} parts the housing in the plane of the shafts,
        sets stages side by side and takes bought bearing blocks. Some parts get other IDs.
      </p>
      <Button
        label={`Move to format ${FORMAT}`}
        look="outline"
        onClick={() => change(`Moved to format ${FORMAT}`, [{ path: ["format"], value: FORMAT }])}
      />
    </div>
  );
}

export function ParametersPanel(): ReactNode {
  const document = useDocument((state) => state.document);
  const schema = document && schemaOf(document);
  // The field that was explained last may be none of the new kind's.
  useEffect(() => () => useExplained.setState({}, true), [schema]);
  if (!document || !schema) return null;
  const root = { schema, path: [], value: document.design };
  const trailing = Object.keys(schema.properties ?? {}).filter(
    (key) => key !== "stages" && key !== "format" && !LEADING.includes(key),
  );
  return (
    <>
      <div className="scroll form" key={schema.title}>
        {document.kind === "gear" ? (
          <Fields {...root} />
        ) : (
          <>
            <Fields {...root} only={LEADING} />
            <Stages schema={schema.properties?.stages ?? {}} stages={document.design.stages} />
            <Fields {...root} only={trailing} />
            {(document.design.format ?? 1) < FORMAT && <NewerFormat />}
          </>
        )}
      </div>
      <Explainer />
    </>
  );
}
