/** One matrix for a whole train. It gives every speed and angle, and its transpose every torque. */
import { LRUCache } from "lru-cache";
import { LuDecomposition, Matrix } from "ml-matrix";
import { sum } from "../../geometry/numeric.ts";
import { refuse } from "../inputs/design-error.ts";
import type { FieldPath } from "../inputs/edit.ts";
import type { LoadCase } from "../inputs/load-cases.ts";
import type { Constraint, Drive, Motion, Stage } from "../stages/stage.ts";
import { GROUND, INPUT, OUTPUT } from "../stages/stage.ts";

/** The stages' constraints, from the input. Each stage's OUTPUT is the next one's INPUT. */
type Rows = readonly (readonly Constraint[])[];

/** A value for each of one stage's bodies. */
export type ByBody = (body: string) => number;

export interface TrainMatrix {
  /** For each stage, when the input has `input` and each constraint sums to its entry of `sums`, or else to 0. */
  readonly valuesAt: (input: number, sums?: readonly (readonly number[] | undefined)[]) => ByBody[];
  /** For each stage: its bodies' speeds for a unit speed of the input. */
  readonly ratios: readonly ByBody[];
  /** For each stage and a unit torque on the input, without losses: its constraints' multipliers, and its output's torque. */
  readonly multipliers: readonly (readonly number[])[];
  readonly torques: readonly number[];
}

const freeBodies = (constraints: readonly Constraint[]): string[] =>
  [...new Set(constraints.flatMap(Object.keys))].filter((body) => body !== INPUT && body !== GROUND);

const torqueOn = (body: string, constraints: readonly Constraint[], multipliers: readonly number[]): number =>
  sum(constraints.map((constraint, k) => multipliers[k] * (constraint[body] ?? 0)));

function factorise(stages: Rows, pathOf: (stage: number) => FieldPath): TrainMatrix {
  let size = 0;
  const columns = stages.map((constraints, i) => {
    const bodies = freeBodies(constraints);
    if (!bodies.includes(OUTPUT)) refuse(pathOf(i), "nothing in it drives its output");
    if (bodies.length > constraints.length) refuse(pathOf(i), `its parts can turn freely: ${bodies.join(", ")}`);
    if (bodies.length < constraints.length)
      refuse(pathOf(i), "it is locked, as it has more meshes than parts that turn");
    return new Map(bodies.map((body) => [body, size++]));
  });
  const columnOf = (i: number, body: string): number | undefined =>
    body === INPUT ? columns[i - 1]?.get(OUTPUT) : columns[i].get(body);
  const matrix = new Matrix(size, size);
  const rows = stages.flatMap((constraints, i) => constraints.map((constraint, k) => ({ constraint, i, k })));
  rows.forEach(({ constraint, i }, row) => {
    for (const body in constraint) {
      const column = columnOf(i, body);
      if (column !== undefined) matrix.set(row, column, constraint[body]);
    }
  });
  const factored = new LuDecomposition(matrix);
  if (factored.isSingular()) {
    const loose = factored.upperTriangularMatrix.diag().indexOf(0);
    const i = columns.findIndex((own) => [...own.values()].includes(loose));
    refuse(pathOf(i), `nothing sets the speed of its ${[...columns[i]].find(([, column]) => column === loose)?.[0]}`);
  }

  const valuesAt: TrainMatrix["valuesAt"] = (input, sums = []) => {
    const right = rows.map(
      ({ constraint, i, k }) => (sums[i]?.[k] ?? 0) - (i === 0 ? (constraint[INPUT] ?? 0) * input : 0),
    );
    const values = factored.solve(Matrix.columnVector(right)).to1DArray();
    return stages.map((_, i) => (body) => {
      const column = columnOf(i, body);
      if (column !== undefined) return values[column];
      if (body !== INPUT && body !== GROUND) throw new Error(`The stage has no body "${body}"`);
      return body === INPUT ? input : 0;
    });
  };
  // The constraints put no net torque on an inner body, and on the last output they put what it passes on.
  const onBodies = Matrix.zeros(size, 1).set(columnOf(stages.length - 1, OUTPUT) as number, 0, 1);
  const all = new LuDecomposition(matrix.transpose()).solve(onBodies).to1DArray();
  const onInput = torqueOn(INPUT, stages[0], all);
  const multipliers = stages.map((_, i) => all.filter((_value, row) => rows[row].i === i).map((one) => -one / onInput));
  return {
    valuesAt,
    ratios: valuesAt(1),
    multipliers,
    torques: stages.map((constraints, i) => torqueOn(OUTPUT, constraints, multipliers[i])),
  };
}

/** Sizing and advice solve the same tooth counts again and again. */
const known = new LRUCache<string, TrainMatrix>({ max: 200 });

/** `pathOf` names a stage in a refusal. */
export function trainMatrix(stages: Rows, pathOf: (stage: number) => FieldPath): TrainMatrix {
  const key = JSON.stringify(stages);
  let matrix = known.get(key);
  if (!matrix) known.set(key, (matrix = factorise(stages, pathOf)));
  return matrix;
}

/** What the matrix needs of a stage. */
export interface Linkage extends Pick<Stage, "constraints" | "efficiency"> {
  readonly path: FieldPath;
  /** Its input shaft in each load case, by which a variator sets itself. */
  readonly inputs: readonly Drive[];
}

const alike = (a: Constraint, b: Constraint): boolean => Object.keys(a).every((body) => a[body] === b[body]);

/** For each stage, its motion in each load case. The matrix is solved again only where a variator has moved. */
export function solveMotions(stages: readonly Linkage[], loadCases: readonly LoadCase[]): Motion[][] {
  const motions = stages.map((): Motion[] => []);
  let solved: { rows: Rows; matrix: TrainMatrix } | undefined;
  loadCases.forEach((loadCase, c) => {
    const rows = stages.map(({ constraints, inputs }) => constraints(inputs[c].speed));
    if (!solved?.rows.every((own, i) => own.every((constraint, k) => alike(constraint, rows[i][k]))))
      solved = { rows, matrix: trainMatrix(rows, (i) => stages[i].path) };
    const { ratios, multipliers, torques } = solved.matrix;
    let input = stages[0].inputs[c];
    const { speed } = input;
    let { torque } = input;
    stages.forEach(({ efficiency = 1 }, i) => {
      torque *= typeof efficiency === "number" ? efficiency : efficiency(input, loadCase);
      const speedOf: ByBody = (body) => speed * ratios[i](body);
      const output = { speed: speedOf(OUTPUT), torque: torque * torques[i] };
      motions[i].push({ loadCase, input, output, speedOf, multipliers: multipliers[i].map((share) => share * torque) });
      input = output;
    });
  });
  return motions;
}
