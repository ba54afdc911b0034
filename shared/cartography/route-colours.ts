import { sumBy } from '../base/collections';
import { toPlane } from '../geometry/geo';
import type { PlanRoute } from '../model/plan';

const CELL_M = 300;
/** A cell's number is its row times this, plus its column. */
const ROW = 2 ** 20;
const SWEEPS = 3;

/**
 * For more routes than colours: a colour for each, unlike those of the routes that it borders.
 * `likeness` is 1 for a colour and itself, and 0 for two that nobody would confuse.
 */
export function coloursApart(
  routes: Pick<PlanRoute, 'visits'>[],
  colourCount: number,
  likeness: (a: number, b: number) => number,
): number[] {
  const borders = bordersOf(routes);
  const colours = routes.map((_, route) => route % colourCount);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    borders.forEach((own, route) => {
      const clash = (colour: number): number =>
        sumBy(own, ([other, length]) => length * likeness(colour, colours[other]));
      // Among colours that clash equally, the least used is taken.
      const useOf = (colour: number): number =>
        colours.filter((used, other) => used === colour && other !== route).length;
      const costs = Array.from(
        { length: colourCount },
        (_, colour) => clash(colour) + useOf(colour) / (10 * routes.length),
      );
      colours[route] = costs.indexOf(Math.min(...costs));
    });
  }
  return colours;
}

/** By route: the others that work in or next to its cells of a grid, and how often. */
function bordersOf(routes: Pick<PlanRoute, 'visits'>[]): Map<number, number>[] {
  const origin = routes.find(({ visits }) => visits.length > 0)?.visits[0] ?? { lon: 0, lat: 0 };
  const cells = new Map<number, Set<number>>();
  routes.forEach(({ visits }, route) => {
    for (const { kind, lon, lat } of visits) {
      if (kind !== 'street') continue;
      const [x, y] = toPlane([lon, lat], [origin.lon, origin.lat]);
      const cell = Math.floor(y / CELL_M) * ROW + Math.floor(x / CELL_M);
      cells.set(cell, (cells.get(cell) ?? new Set<number>()).add(route));
    }
  });
  const steps = [-ROW, 0, ROW].flatMap((row) => [row - 1, row, row + 1]);
  const borders = routes.map(() => new Map<number, number>());
  for (const [cell, own] of cells)
    for (const other of steps.flatMap((step) => [...(cells.get(cell + step) ?? [])]))
      for (const route of own)
        if (route !== other) borders[route].set(other, (borders[route].get(other) ?? 0) + 1);
  return borders;
}
