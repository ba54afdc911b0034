import type { Point } from '../../geometry/geo';
import type { Metric, NodeInstance, Rounding } from './instance';

const ROUND: Record<Rounding, (distance: number) => number> = {
  nint: Math.round,
  exact: (distance) => distance,
  dimacs: (distance) => Math.floor(distance * 10) / 10,
  milli: (distance) => Math.round(distance * 1000) / 1000,
};

function squaredDistance(a: Point, b: Point): number {
  return (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2;
}

/** TSPLIB writes degrees.minutes, and its published tour lengths depend on this short pi. */
function geoRadians(value: number): number {
  const degrees = Math.trunc(value);
  return (3.141592 * (degrees + (5 * (value - degrees)) / 3)) / 180;
}

function geoDistance(a: Point, b: Point): number {
  const [latA, lonA, latB, lonB] = [...a, ...b].map(geoRadians);
  const across = Math.cos(lonA - lonB);
  const cosine = ((1 + across) * Math.cos(latA - latB) - (1 - across) * Math.cos(latA + latB)) / 2;
  return Math.floor(6378.388 * Math.acos(Math.min(cosine, 1)) + 1);
}

const MEASURE: Record<Exclude<Metric, 'EXPLICIT' | 'EUC_2D'>, (a: Point, b: Point) => number> = {
  CEIL_2D: (a, b) => Math.ceil(Math.sqrt(squaredDistance(a, b))),
  MAN_2D: (a, b) => Math.round(Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1])),
  MAX_2D: (a, b) => Math.round(Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]))),
  ATT: (a, b) => Math.ceil(Math.sqrt(squaredDistance(a, b) / 10)),
  GEO: geoDistance,
};

/** The distance between two nodes, as the file's metric and rounding define it. */
export function distanceFunction(instance: NodeInstance): (from: number, to: number) => number {
  const { metric, weights, nodes } = instance;
  if (metric === 'EXPLICIT') return (from, to) => weights?.[from * nodes.length + to] ?? NaN;
  const points = instance.coordinates ?? [];
  const round = ROUND[instance.rounding];
  const measure =
    metric === 'EUC_2D'
      ? (a: Point, b: Point): number => round(Math.sqrt(squaredDistance(a, b)))
      : MEASURE[metric];
  return (from, to) => (from === to ? 0 : measure(points[from], points[to]));
}
