/** What would be left in mid-air if a part of the housing were taken away. */
import type { Instance } from "../../stages/parts/part.ts";

/** A cover, its gasket and its screws have one stem in their IDs, as in `shaft1.cover2` and `shaft1.cover2Screw1`. */
const stemOf = (id: string): string => id.replace(/(Cover|Gasket|Screw\d+)$/, "");

const isFitting = ({ part: { role, type } }: Instance): boolean =>
  role === "fastener" || role === "seal" || type === "cover";

/** `ids`, with the screws, plugs, covers and seals that the housing's parts among them hold. */
export function withFittings(instances: readonly Instance[], ids: Iterable<string>): string[] {
  const wanted = new Set(ids);
  const gone = new Set(instances.flatMap(({ id, part }) => (part.role === "housing" && wanted.has(id) ? id : [])));
  const fittings = instances.filter(isFitting);
  for (let before = 0; before < gone.size;) {
    before = gone.size;
    const covers = fittings.filter(({ part }) => part.type === "cover").map(({ id }) => stemOf(id));
    const loosened = new Set([...gone].map(stemOf).filter((stem) => covers.includes(stem)));
    for (const { id, fixedTo = "" } of fittings) if (gone.has(fixedTo) || loosened.has(stemOf(id))) gone.add(id);
  }
  return [...new Set([...wanted, ...gone])];
}
