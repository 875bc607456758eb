// The pages that list the examples and the checks.
import { EXAMPLE_NAMES, EXAMPLES } from "../../src/catalog/examples.ts";
import { CHECKS } from "../../src/checks/check-types.ts";
import { readExample } from "../../src/node/package-files.ts";

const HEADINGS = {
  strength: "The strength of teeth, lobes and pins",
  running: "How the teeth run",
  form: "The form of teeth",
  fouling: "Teeth and parts that foul each other",
  "fit-up": "Putting it together",
  shaft: "Shafts",
  bearing: "Bearings",
  joint: "Keys, fits and bolts",
  heat: "Heat",
  oil: "Oil",
  drive: "Belts, chains and couplings",
  input: "What the design states",
  analysis: "Finite elements and loaded contact",
  reading: "Measuring a gear",
  search: "Searching",
};

function examplesPage() {
  const listed = EXAMPLES.flatMap(({ name, mended }) => [name, mended]);
  const rows = EXAMPLES.map(
    ({ name, summary, found, mended }) =>
      `| \`${name}\` | ${summary} | ${found ? `${found} \`${mended}\` passes.` : ""} |`,
  );
  const others = EXAMPLE_NAMES.filter((name) => !listed.includes(name)).map(
    (name) => `- \`${name}\`: ${readExample(name).name}`,
  );
  return `# Examples

Open one from the app's **Gallery**, or give its name to any command in place of a file. Those that follow a published gearbox are built as their authors built them, faults included.

| Name | What it is | What our checks find in the published design |
| --- | --- | --- |
${rows.join("\n")}

These open only by their names:

${others.join("\n")}
`;
}

function checksPage() {
  const categories = [...new Set(Object.values(CHECKS).map(({ category }) => category))];
  const sections = categories.map((wanted) => {
    const own = Object.entries(CHECKS).filter(([, { category }]) => category === wanted);
    return `## ${HEADINGS[wanted]}\n\n| ID | Name |\n| --- | --- |\n${own.map(([id, { title }]) => `| \`${id}\` | ${title} |`).join("\n")}\n`;
  });
  return `# Check IDs

Every check in \`--json\` and in the library has an \`id\`, which stays the same in every release. Its name may be reworded, so programs should go by the ID.

${sections.join("\n")}`;
}

export const listFiles = () => ({ "docs/examples.md": examplesPage(), "docs/checks.md": checksPage() });
