import { distinct, groupBy } from '../base/collections';
import type { PlanRoute, Visit } from '../model/plan';

/**
 * Words the house numbers of some visits, as "1–45" or "odd 1–9, even 2–12". A range never takes in
 * a house that these routes serve at another time.
 */
export function houseRangesOn(routes: PlanRoute[]): (visits: Visit[]) => string {
  const numbered = routes.flatMap(({ visits }) => visits.filter(({ houses }) => houses));
  const streets = groupBy(numbered, ({ name }) => name);
  return (visits) => {
    const own = new Set(housesOf(visits));
    const names = distinct(visits.map(({ name }) => name));
    const all = housesOf(names.flatMap((name) => streets.get(name) ?? []));
    const together = rangesOf(all, own);
    const [even, odd] = [0, 1].map((parity) =>
      rangesOf(
        all.filter((number) => number % 2 === parity),
        own,
      ),
    );
    const hasBoth = odd.length > 0 && even.length > 0;
    const apart = [labelled('odd', odd), labelled('even', even)].filter(Boolean);
    const text = (hasBoth && together.length <= odd.length + even.length ? together : apart).join(
      ', ',
    );
    // Where the properties had to be estimated, the map has only some of the houses.
    return text && visits.some(({ isEstimate }) => isEstimate) ? `incl. ${text}` : text;
  };
}

function housesOf(visits: Visit[]): number[] {
  return distinct(visits.flatMap(({ houses = [] }) => houses)).sort((a, b) => a - b);
}

function rangesOf(all: number[], own: Set<number>): string[] {
  const firsts = all.filter((number, at) => own.has(number) && !own.has(all[at - 1]));
  const lasts = all.filter((number, at) => own.has(number) && !own.has(all[at + 1]));
  return firsts.map((first, at) => (first === lasts[at] ? `${first}` : `${first}–${lasts[at]}`));
}

function labelled(parity: string, ranges: string[]): string {
  const text = ranges.join(', ');
  return text.includes('–') ? `${parity} ${text}` : text;
}
