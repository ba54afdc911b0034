import { distinct } from '../../base/collections';
import { boundsOf, isInside, lineLengthM } from '../../geometry/geo';
import type { LonLat } from '../../geometry/geo';
import type { Street } from '../../model/street-schema';
import { shortKey, wordsOf } from '../../roads/addresses/words';
import { LineMatcher } from '../../roads/edits/line-matcher';
import { cutLine, footOf, LineIndex, pointAlong } from '../../roads/lines';
import { ROAD_CLASSES } from '../../roads/road-classes';
import type { RoadClass } from '../../roads/road-classes';
import { segmentOf } from '../../roads/road-map';
import type { RoadMap } from '../../roads/road-map';
import { streetsOfClasses } from '../map-streets';
import { segmentsBetween } from './segments-between';

/** What is left of a segment between its chosen parts is rounding, if it is shorter than this. */
const LEAST_GAP_M = 1;

/** What a tool asks of the map. */
export type StreetQuery =
  | { kind: 'class'; roadClass: RoadClass }
  | { kind: 'name'; text: string }
  | { kind: 'inside'; loop: LonLat[] }
  | { kind: 'at'; place: LonLat; reachM: number }
  | { kind: 'between'; from: LonLat; to: LonLat; reachM: number };

export interface FoundStreets {
  chosenIds: string[];
  /** Ready to be added: no chosen street has their ids. */
  unchosen: Street[];
}

/** Finds streets, chosen or not. */
export class StreetFinder {
  private readonly index: LineIndex;
  /** By segment: the chosen streets on it, and any of it that is not chosen. */
  private readonly bySegment: Street[][];
  private readonly offTheMap: Street[] = [];
  private readonly chosenIds: Set<string>;

  constructor(
    private readonly map: RoadMap,
    chosen: Street[],
  ) {
    this.index = new LineIndex(map.segments);
    this.chosenIds = new Set(chosen.map(({ id }) => id));
    const wholes = streetsOfClasses(map, ROAD_CLASSES);
    const matcher = new LineMatcher(map);
    this.bySegment = wholes.map(() => []);
    for (const street of chosen) {
      const edges = street.isUnmatched ? [] : matcher.edgesAlong(street.line, street.name);
      if (edges.length === 0) this.offTheMap.push(street);
      for (const edge of edges) this.bySegment[segmentOf(edge)].push(street);
    }
    this.bySegment.forEach((own, segment) => {
      for (const rest of restOf(wholes[segment], own)) own.push(this.withFreeId(rest));
    });
  }

  find(query: StreetQuery): FoundStreets {
    const found = distinct(this.matching(query));
    return {
      chosenIds: found.map(({ id }) => id).filter((id) => this.chosenIds.has(id)),
      unchosen: found.filter(({ id }) => !this.chosenIds.has(id)),
    };
  }

  private matching(query: StreetQuery): Street[] {
    switch (query.kind) {
      case 'class':
        return this.all().filter(({ roadClass }) => roadClass === query.roadClass);
      case 'name':
        return named(this.all(), query.text);
      case 'inside':
        return this.on(this.index.within(boundsOf(query.loop))).filter(({ line }) =>
          isInside(middleOf(line), query.loop),
        );
      case 'at':
        return this.nearest(query.place, query.reachM);
      case 'between': {
        const [from, to] = [query.from, query.to].map((place) => {
          const street = this.nearest(place, query.reachM).at(0);
          return this.bySegment.findIndex((own) => street !== undefined && own.includes(street));
        });
        if (from < 0 || to < 0) return [];
        return segmentsBetween(this.map, from, to).flatMap((segment) => this.bySegment[segment]);
      }
    }
  }

  private all(): Street[] {
    return [...this.bySegment.flat(), ...this.offTheMap];
  }

  private on(segments: number[]): Street[] {
    return [...segments.flatMap((segment) => this.bySegment[segment]), ...this.offTheMap];
  }

  private nearest(place: LonLat, reachM: number): Street[] {
    return this.on(this.index.near(place, reachM))
      .map((street) => ({ street, gapM: footOf(place, street.line).gapM }))
      .filter(({ gapM }) => gapM <= reachM)
      .sort((a, b) => a.gapM - b.gapM)
      .slice(0, 1)
      .map(({ street }) => street);
  }

  /** A drawn road renumbers the pieces of the way that it joins, so a chosen street may hold the id. */
  private withFreeId(street: Street): Street {
    let { id } = street;
    while (this.chosenIds.has(id)) id += '+';
    return { ...street, id };
  }
}

/** What the chosen streets on a segment leave of it. */
function restOf(whole: Street, chosen: Street[]): Street[] {
  if (chosen.length === 0) return [whole];
  if (!chosen.every(({ isPart }) => isPart)) return [];
  const taken = chosen
    .map(({ line }) => {
      const [middleM, halfM] = [footOf(middleOf(line), whole.line).alongM, lineLengthM(line) / 2];
      return [middleM - halfM, middleM + halfM];
    })
    .sort(([a], [b]) => a - b);
  const rest: Street[] = [];
  let reachedM = 0;
  for (const [fromM, toM] of [...taken, [lineLengthM(whole.line), Infinity]]) {
    if (fromM - reachedM >= LEAST_GAP_M) {
      const line = cutLine(whole.line, reachedM, fromM);
      rest.push({ ...whole, id: `${whole.id}@${Math.round(reachedM)}`, line, isPart: true });
    }
    reachedM = Math.max(reachedM, toM);
  }
  return rest;
}

/** By the whole name or the road's number if any has it, so that the A48 does not bring the A4810. Otherwise by part of the name. */
function named(streets: Street[], text: string): Street[] {
  const keyOf = (name: string): string => shortKey(wordsOf(name));
  const [key, typed] = [keyOf(text), wordsOf(text).join(' ')];
  if (key === '') return [];
  const names = distinct(streets.map(({ name }) => name));
  const exact = names.filter((name) =>
    [name, ...name.split(/[();]/)].some((part) => keyOf(part) === key),
  );
  const wanted = new Set(
    exact.length > 0 ? exact : names.filter((name) => wordsOf(name).join(' ').includes(typed)),
  );
  return streets.filter(({ name }) => wanted.has(name));
}

function middleOf(line: LonLat[]): LonLat {
  return pointAlong(line, 0.5);
}
