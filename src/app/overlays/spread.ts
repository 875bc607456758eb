interface Label {
  /** Of its middle, in pixels. */
  readonly x: number;
  readonly y: number;
  readonly text: string;
}

/** In pixels, of the marks' type: a line, and a generous letter. */
export const [LINE, LETTER] = [15, 7.5];

/** The height of each label, once those that would cover another have been raised clear of it. */
export function spreadLabels(labels: readonly Label[]): number[] {
  const heights = labels.map(({ y }) => y);
  const placed: Label[] = [];
  for (const [i, label] of [...labels.entries()].sort(([, a], [, b]) => b.y - a.y)) {
    const beside = placed.filter(
      ({ x, text }) => Math.abs(x - label.x) < (LETTER * (text.length + label.text.length)) / 2,
    );
    for (const { y } of beside.sort((a, b) => b.y - a.y)) if (Math.abs(y - heights[i]) < LINE) heights[i] = y - LINE;
    placed.push({ ...label, y: heights[i] });
  }
  return heights;
}
