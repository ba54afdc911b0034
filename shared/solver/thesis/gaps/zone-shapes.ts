import type { Tuning } from '../../model/tuning';

/** The shapes of figure 8.7, as tests of a point in the square from -1 to 1. */
export const ZONE_SHAPES: Record<Tuning['zoneShape'], (x: number, y: number) => boolean> = {
  circle: (x, y) => x * x + y * y <= 1,
  rectangle: () => true,
  triangle: (x, y) => y >= -0.5 && y <= 1 - Math.sqrt(3) * Math.abs(x),
  diamond: (x, y) => Math.abs(x) + Math.abs(y) <= 1,
  // Four points: two narrow diamonds, crossed.
  star: (x, y) => Math.min(Math.abs(x) + 3 * Math.abs(y), 3 * Math.abs(x) + Math.abs(y)) <= 1,
};
