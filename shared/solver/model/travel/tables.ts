import { profileCount } from '../features';
import { chargeInterruptions } from '../interruption';
import { NO_LIMIT } from '../problem';
import type { Problem } from '../problem';
import { roadTables, sweepTo } from './road-tables';
import type { Graph, Plane, TravelSource } from './source';

/** The costs from some modes to others, a row for each, whether or not the problem has matrices. */
export function costTable(problem: Problem, from: Int32Array, to: Int32Array): Int32Array {
  const { source } = problem;
  if (!source) return cut(problem.cost, problem.modeCount, 1, from, to);
  if (source.kind === 'plane') return straightLines(source, source.costRounding, from, to);
  if (source.kind === 'roads') return roadTables(source, 1, from, to).cost;
  return cheapestPaths(source, from, to);
}

/** The problem's matrices and columns by mode, cut down to these modes in this order. */
export function tablesFor(
  problem: Problem,
  modes: Int32Array,
): Pick<Problem, 'modeCount' | 'cost' | 'source' | 'timing' | 'distance' | 'positions'> {
  const { source, timing, distance, positions } = problem;
  const matrix = (whole: Int32Array): Int32Array =>
    source ? whole : cut(whole, problem.modeCount, profileCount(problem), modes, modes);
  const column = (whole: Int32Array): Int32Array => modes.map((mode) => whole[mode]);
  const pairs = (whole: Float64Array): Float64Array =>
    new Float64Array(2 * modes.length).map((_, at) => whole[2 * modes[at >> 1] + (at % 2)]);
  const cost = matrix(problem.cost);
  return {
    modeCount: modes.length,
    cost,
    source: source && narrowed(source, column, pairs),
    timing: timing && {
      // Sharing one matrix, where time is cost, halves what the search has to keep in its cache.
      travel: timing.travel === problem.cost ? cost : matrix(timing.travel),
      service: column(timing.service),
      earliest: column(timing.earliest),
      latest: column(timing.latest),
    },
    distance: distance && { travel: matrix(distance.travel), service: column(distance.service) },
    positions: positions && pairs(positions),
  };
}

function narrowed(
  source: TravelSource,
  column: (whole: Int32Array) => Int32Array,
  pairs: (whole: Float64Array) => Float64Array,
): TravelSource {
  const ends = <Links extends Pick<Graph, 'enter' | 'leave'>>(links: Links): Links => ({
    ...links,
    enter: column(links.enter),
    leave: column(links.leave),
  });
  if (source.kind === 'plane') return { ...source, points: pairs(source.points) };
  return source.kind === 'graph'
    ? ends(source)
    : { ...source, profiles: source.profiles.map(ends) };
}

/** With its matrices, and with any `interruption` in their costs. */
export function withMatrices(problem: Problem): Problem {
  const { interruption, ...filled } = withTravel(problem);
  if (interruption) return { ...filled, cost: chargeInterruptions(filled.cost, interruption) };
  return problem.source ? filled : problem;
}

function withTravel(problem: Problem): Problem {
  const { source, timing, distance, ...rest } = problem;
  if (!source) return problem;
  const modes = allModes(problem);
  if (source.kind === 'roads') {
    const { cost, time } = roadTables(source, profileCount(problem), modes, modes);
    return { ...rest, cost, timing: timing && { ...timing, travel: time } };
  }
  const cost = costTable(problem, modes, modes);
  const hasOwnTimes =
    timing && source.kind === 'plane' && source.timeRounding !== source.costRounding;
  const travel = hasOwnTimes ? straightLines(source, source.timeRounding, modes, modes) : cost;
  return {
    ...rest,
    cost,
    timing: timing && { ...timing, travel },
    ...(distance && { distance: { ...distance, travel: cost } }),
  };
}

export function allModes({ modeCount }: Problem): Int32Array {
  return new Int32Array(modeCount).map((_, mode) => mode);
}

function cut(
  matrix: Int32Array,
  size: number,
  profiles: number,
  from: Int32Array,
  to: Int32Array,
): Int32Array {
  const table = new Int32Array(profiles * from.length * to.length);
  let cell = 0;
  for (let profile = 0; profile < profiles; profile++) {
    for (const mode of from) {
      const row = (profile * size + mode) * size;
      for (let at = 0; at < to.length; at++) table[cell++] = matrix[row + to[at]];
    }
  }
  return table;
}

function cheapestPaths(graph: Graph, from: Int32Array, to: Int32Array): Int32Array {
  const sweep = sweepTo(graph, to);
  const { places, cost } = sweep;
  const width = to.length;
  const table = new Int32Array(from.length * width);
  const rowOfNode = new Map<number, number>();
  from.forEach((mode, row) => {
    const node = graph.leave[mode];
    const twin = rowOfNode.get(node);
    if (twin !== undefined) {
      table.copyWithin(row * width, twin * width, (twin + 1) * width);
      return;
    }
    rowOfNode.set(node, row);
    sweep.from([{ node, cost: 0, time: 0 }]);
    for (let at = 0; at < width; at++)
      table[row * width + at] = Math.min(cost[places[at]], NO_LIMIT);
  });
  return table;
}

function straightLines(
  { points, scale }: Plane,
  rounding: number,
  from: Int32Array,
  to: Int32Array,
): Int32Array {
  const table = new Int32Array(from.length * to.length);
  let cell = 0;
  for (const mode of from) {
    const x = points[2 * mode];
    const y = points[2 * mode + 1];
    for (let at = 0; at < to.length; at++) {
      const dx = points[2 * to[at]] - x;
      const dy = points[2 * to[at] + 1] - y;
      table[cell++] = Math.sqrt(dx * dx + dy * dy) * scale + rounding;
    }
  }
  return table;
}
