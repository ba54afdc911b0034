/** A choice in a set partitioning problem: it covers these rows, at this cost. */
export interface Column {
  rows: number[];
  cost: number;
}

const ROUNDS = 8;
const STEPS_PER_ROUND = 30;
/** Steps are taken over so many of the most promising columns for each row. */
const CORE_PER_ROW = 6;
const STEP_DECAY = 0.6;
/** How much of its last direction a step keeps, which damps the zigzag of plain subgradients. */
const MOMENTUM = 0.7;

/**
 * How much dearer each column is than its rows are worth, by Lagrangian relaxation. A cheap
 * partition can only be made of columns for which this is small. `known` is one partition.
 */
export function reducedCosts(columns: Column[], rowCount: number, known: Column[]): Float64Array {
  const worth = new Float64Array(rowCount);
  let knownCost = 0;
  for (const { rows, cost } of known) {
    knownCost += cost;
    for (const row of rows) worth[row] = cost / rows.length;
  }
  const direction = new Float64Array(rowCount);
  const reduced = new Float64Array(columns.length);
  for (let round = 0, pace = 0.5; ; round++, pace *= STEP_DECAY) {
    columns.forEach((column, at) => (reduced[at] = reducedCost(column, worth)));
    if (round === ROUNDS) return reduced;
    const core = [...known, ...cheapestForEachRow(columns, reduced, rowCount, CORE_PER_ROW)];
    for (let step = 0; step < STEPS_PER_ROUND; step++) {
      const bound = turn(direction, core, worth);
      const squared = direction.reduce((total, slope) => total + slope * slope, 0);
      const length = (pace * Math.max(knownCost - bound, 0)) / (squared || 1);
      for (let row = 0; row < rowCount; row++) worth[row] += length * direction[row];
    }
  }
}

function reducedCost({ rows, cost }: Column, worth: Float64Array): number {
  let reduced = cost;
  for (const row of rows) reduced -= worth[row];
  return reduced;
}

/** Turns the direction towards rows that are covered too seldom, and returns the lower bound. */
function turn(direction: Float64Array, columns: Column[], worth: Float64Array): number {
  let bound = 0;
  for (let row = 0; row < worth.length; row++) {
    bound += worth[row];
    direction[row] = MOMENTUM * direction[row] + 1;
  }
  for (const column of columns) {
    const reduced = reducedCost(column, worth);
    if (reduced >= 0) continue;
    bound += reduced;
    for (const row of column.rows) direction[row]--;
  }
  return bound;
}

function cheapestForEachRow(
  columns: Column[],
  reduced: Float64Array,
  rowCount: number,
  wanted: number,
): Column[] {
  const covers = new Int32Array(rowCount);
  const order = Int32Array.from(columns.keys()).sort((a, b) => reduced[a] - reduced[b]);
  const chosen: Column[] = [];
  for (const at of order) {
    const { rows } = columns[at];
    if (chosen.length >= wanted * rowCount && rows.every((row) => covers[row] >= wanted)) continue;
    for (const row of rows) covers[row]++;
    chosen.push(columns[at]);
  }
  return chosen;
}
