/** `stage1.fixedRing` reads "Stage 1 fixed ring". */
export function wordsOf(id: string): string {
  if (id === "train") return "Whole gearbox";
  const words = id
    .replace(/\./g, " ")
    .replace(/(\d)([A-Z])/g, "$1, $2")
    .replace(/([a-z])([A-Z\d])/g, "$1 $2")
    .toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}
