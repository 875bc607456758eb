/** What a part's sheet says, read back from its texts as a machinist would, in mm. */
const NUMBER = /−?\d+(?:\.\d+)?/g;
const numbersIn = (text) => (text.match(NUMBER) ?? []).map((one) => Number(one.replace("−", "-")));
const tuplesIn = (text) => (text.match(/\([^)]*\)/g) ?? []).map(numbersIn);

function directionIn(text) {
  if (text.startsWith("(")) return numbersIn(text);
  const [main, other = main] = text.match(/[+−][xyz]/g);
  const angle = ((numbersIn(text)[0] ?? 0) * Math.PI) / 180;
  const unit = (name) => [..."xyz"].map((axis) => (axis === name[1] ? (name[0] === "+" ? 1 : -1) : 0));
  return unit(main).map((one, k) => one * Math.cos(angle) + unit(other)[k] * Math.sin(angle));
}

/** `unit` is the size in mm of the sheet's unit. */
export function readSheet({ tables }, marks, unit) {
  const mm = (numbers) => numbers.map((one) => one * unit);
  const texts = marks.filter(({ kind }) => kind === "text");
  const sizeIn = (text) => {
    const [, sign, size, fit] = /([ØM])([\d.]+)( [A-Za-z]+\d)?/.exec(text) ?? [];
    return sign && { diameter: sign === "M" ? Number(size) : size * unit, isFine: sign === "M" || fit !== undefined };
  };
  const rowsOf = (title) =>
    tables.filter(({ columns }) => columns[1]?.title.startsWith(title)).flatMap(({ rows }) => rows);
  const centresIn = (count, text) => {
    const even = /Evenly on Ø([\d.]+).*the first (−?[\d.]+)°/s.exec(text);
    if (!even) return tuplesIn(text).map(mm);
    const [x, y] = mm(tuplesIn(text)[0] ?? [0, 0]);
    return Array.from({ length: count }, (_, i) => {
      const angle = (numbersIn(even[2])[0] * Math.PI) / 180 + (2 * Math.PI * i) / count;
      return [x + (even[1] * unit * Math.cos(angle)) / 2, y + (even[1] * unit * Math.sin(angle)) / 2];
    });
  };
  const alongZ = rowsOf("Hole (H)").flatMap(([tag, size, centres, ...levels]) => {
    const [from, to] = mm(levels.flatMap(numbersIn));
    return centresIn(Number(/^(\d+)×/.exec(size)?.[1] ?? 1), centres).map((centre) => ({
      tag,
      ...sizeIn(size),
      mouth: [...centre, from],
      along: [0, 0, 1],
      depth: to - from,
    }));
  });
  const across = rowsOf("Hole")
    .filter((row) => !alongZ.some(({ tag }) => tag === row[0]))
    .flatMap(([tag, size, mouths, runs, depth]) =>
      tuplesIn(mouths).map((mouth) => ({
        tag,
        ...sizeIn(size),
        sides: sizeIn(size) ? undefined : mm(numbersIn(size)),
        mouth: mm(mouth),
        along: directionIn(runs),
        depth: numbersIn(depth)[0] * unit,
      })),
    );
  const onInlet = rowsOf("On axis").flatMap(([tag, size, centres]) =>
    tuplesIn(centres).map((centre) => ({ tag, ...sizeIn(size), off: Math.hypot(...mm(centre)) })),
  );
  const outlines = rowsOf("Outline").map(([tag, , words, ...levels]) => ({
    tag,
    corners: tuplesIn(words).map(mm),
    levels: mm(levels.flatMap(numbersIn)),
    pitches: Number(/(\d+) pitches/.exec(words)?.[1]),
  }));
  const dimensions = texts.filter(({ spans }) => spans).map(({ text }) => text);
  const words = texts.map(({ text }) => text);
  const matching = (pattern) =>
    words.flatMap((text) => (pattern.test(text) ? [numbersIn(text.replace(/^(DIN|ISO) \d+-/, ""))] : []));
  return {
    words,
    onInlet,
    outlines,
    holes: [...alongZ, ...across],
    diameters: dimensions.flatMap((text) => sizeIn(text) || []),
    lengths: mm(dimensions.filter((text) => /^\d/.test(text)).map((text) => numbersIn(text)[0])),
    radii: mm(matching(/^(Relief )?R\d/).flat()),
    chamfers: mm(matching(/× 45°$/).map(([size]) => size)),
    undercuts: matching(/^DIN 509-F/),
    centreHoles: matching(/^ISO 6411/),
  };
}
