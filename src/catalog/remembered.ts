const MOST_KEPT = 500;

/** A catalogue look-up that keeps its answers, since sizing asks for the same few sizes again and again. */
export function remembered<Entry>(lookUp: (size: number) => Entry): (size: number) => Entry {
  const kept = new Map<number, Entry>();
  return (size) => {
    if (!kept.has(size)) {
      if (kept.size >= MOST_KEPT) kept.clear();
      kept.set(size, lookUp(size));
    }
    return kept.get(size) as Entry;
  };
}
