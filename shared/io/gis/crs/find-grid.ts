import { distinct } from '../../../base/collections';
import { distanceM } from '../../../geometry/geo';
import type { LonLat } from '../../../geometry/geo';
import type { Position, Projection } from '../../../geometry/projection';
import { COMMON_GRIDS } from './common-grids';
import { COUNTRIES, countriesIn, isIn } from './countries';
import type { Country } from './countries';
import { projectionOf } from './crs';

const NEAR_HOME_M = 100_000;
/** Grids that agree this well are as good as one. */
const SAME_PLACE_M = 5;
const USUAL_SHARE = 0.8;

/** A way to read eastings and northings. */
export interface Grid {
  code: number;
  projection: Projection;
  /** Whether the northing comes first. Surveyors in much of Europe call it X. */
  isSwapped: boolean;
}

export interface Clues {
  /** Some of the file's positions. */
  sample: Position[];
  home: LonLat | null;
  /** Its headings and some of its cells. */
  text: string;
}

export function onGrid({ projection, isSwapped }: Grid, [x, y]: Position): LonLat | null {
  return projection.toLonLat(isSwapped ? [y, x] : [x, y]);
}

/** A grid that is known, with its axes the way round that fits. */
export async function orientedGrid(code: number, clues: Clues): Promise<Grid> {
  const [straight, swapped] = await gridsOf([code]);
  const countries = COUNTRIES.filter(({ grids }) => grids.includes(code));
  const fits = (grid: Grid): boolean =>
    clues.home ? isNearHome(grid, clues) : countries.some((own) => liesIn(grid, own, clues));
  return !fits(straight) && fits(swapped) ? swapped : straight;
}

/** The common grids that put a file near home, or with no home, in the country that its text is from. */
export async function fittingGrids(clues: Clues): Promise<Grid[]> {
  const { home, sample, text } = clues;
  const fitting: Grid[] = [];
  if (home) {
    const codes = [...COMMON_GRIDS.map(([code]) => code), utmCodeAt(home)];
    fitting.push(...(await gridsOf(codes)).filter((grid) => isNearHome(grid, clues)));
  } else {
    for (const country of countriesIn(text))
      fitting.push(...(await gridsOf(country.grids)).filter((own) => liesIn(own, country, clues)));
  }
  // A grid that fits with its axes in either order is in doubt only where X can be the northing.
  const straight = fitting.filter(({ isSwapped }) => !isSwapped);
  const likely = straight.length > 0 ? straight : fitting;
  const places = likely.map((grid) => onGrid(grid, sample[0]) ?? ([0, 0] as LonLat));
  return likely.filter((_, at) =>
    places.slice(0, at).every((other) => distanceM(other, places[at]) > SAME_PLACE_M),
  );
}

async function gridsOf(codes: number[]): Promise<Grid[]> {
  const grids = distinct(codes).map(async (code) => {
    const projection = await projectionOf(`EPSG:${code}`);
    return [false, true].map((isSwapped) => ({ code, projection, isSwapped }));
  });
  return (await Promise.all(grids)).flat();
}

function utmCodeAt([lon, lat]: LonLat): number {
  return (lat < 0 ? 32_701 : 32_601) + (Math.floor((lon + 180) / 6) % 60);
}

function isNearHome(grid: Grid, { sample, home }: Clues): boolean {
  return holdsForMost(grid, sample, (at) => home !== null && distanceM(at, home) < NEAR_HOME_M);
}

function liesIn(grid: Grid, country: Country, { sample }: Clues): boolean {
  return holdsForMost(grid, sample, (at) => isIn(country, at));
}

function holdsForMost(grid: Grid, sample: Position[], holds: (at: LonLat) => boolean): boolean {
  const places = sample.map((position) => onGrid(grid, position));
  return places.filter((at) => at && holds(at)).length >= USUAL_SHARE * sample.length;
}
