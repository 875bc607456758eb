/** What would be left in mid-air if a part of the housing were taken away. */
import type { Instance } from "../../stages/parts/part.ts";

/** A cover, its gasket and its screws have one stem in their IDs, as in `shaft1.cover2` and `shaft1.cover2Screw1`. */
const stemOf = (id: string): string => id.replace(/(Cover|Gasket|Screw\d+)$/, "");

/** Or a cap or a block, which belongs to its shaft. */
const isCover = ({ part, owner }: Instance): boolean =>
  part.type === "cover" || (part.role === "housing" && owner.kind === "shaft");

const isFitting = (one: Instance): boolean => one.part.role === "fastener" || one.part.role === "seal" || isCover(one);

/** `ids`, with the screws, plugs, covers and seals that the housing's parts among them hold. */
export function withFittings(instances: readonly Instance[], ids: Iterable<string>): string[] {
  const wanted = new Set(ids);
  const gone = new Set(instances.flatMap(({ id, part }) => (part.role === "housing" && wanted.has(id) ? id : [])));
  const fittings = instances.filter(isFitting);
  const covers = instances.filter(isCover).map(({ id }) => stemOf(id));
  for (let before = 0; before < gone.size;) {
    before = gone.size;
    const loosened = new Set([...gone].map(stemOf).filter((stem) => covers.includes(stem)));
    for (const { id, fixedTo = "" } of fittings) if (gone.has(fixedTo) || loosened.has(stemOf(id))) gone.add(id);
  }
  return [...new Set([...wanted, ...gone])];
}
