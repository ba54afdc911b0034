import type { Plan } from '../model/plan';
import { coloursApart } from './route-colours';

/** After Okabe and Ito's and Paul Tol's colour-blind-safe sets: for a light ground, then a dark one. */
const ROUTE_COLOURS = [
  ['#0072b2', '#56b4e9'],
  ['#d55e00', '#ff9147'],
  ['#008765', '#35c9a0'],
  ['#aa4499', '#e58fd6'],
  ['#a87400', '#f0d95a'],
  ['#332288', '#a79bff'],
  ['#882255', '#ff8fa3'],
  ['#2a8fbd', '#b5e6f5'],
  ['#6b7a1f', '#b3cc52'],
  ['#5c5c66', '#c4c4cc'],
];

/** Pairs that are told apart side by side, but not easily as thin lines. */
const ALIKE = new Set(['0 7', '0 5', '3 6', '4 8', '1 4', '2 8', '5 9']);
const SOME_LIKENESS = 0.2;
const KNOWN_INDICES = new WeakMap<Plan['routes'], number[]>();

export function routeColour(index: number, onDark = false): string {
  return ROUTE_COLOURS[index % ROUTE_COLOURS.length][onDark ? 1 : 0];
}

/** By route. A vehicle keeps its colour while other routes come and go, unless street routes must share colours. */
export function colourIndicesOf({ routes }: Pick<Plan, 'routes'>): number[] {
  const known = KNOWN_INDICES.get(routes);
  if (known) return known;
  const own = routes.map(({ fleetIndex }, at) => fleetIndex ?? at);
  const { length } = ROUTE_COLOURS;
  const areDistinct = new Set(own.map((index) => index % length)).size === own.length;
  const indices =
    areDistinct || routes.every(({ servedM }) => servedM === 0)
      ? own
      : coloursApart(routes, length, likeness);
  KNOWN_INDICES.set(routes, indices);
  return indices;
}

function likeness(a: number, b: number): number {
  if (a === b) return 1;
  return ALIKE.has(`${Math.min(a, b)} ${Math.max(a, b)}`) ? SOME_LIKENESS : 0;
}

export function vehicleColour(
  { routes }: Pick<Plan, 'routes'>,
  route: number,
  onDark = false,
): string {
  return routeColour(colourIndicesOf({ routes }).at(route) ?? route, onDark);
}
