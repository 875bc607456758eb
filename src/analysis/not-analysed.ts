/** What the analysis says of a bevel, worm, crossed or rack mesh. */
export const notAnalysed = (mesh: string): string =>
  `${mesh} is not analysed, and gets no flank modifications: finite elements and loaded contact are offered only for pairs of gears on parallel axes. Its checks alone judge it.`;
