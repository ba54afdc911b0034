import { groupBy } from '../base/collections';
import { lineLengthM } from '../geometry/geo';
import { STREET_DETAILS } from '../model/street-schema';
import type { Street } from '../model/street-schema';
import { LineMatcher } from '../roads/edits/line-matcher';
import { footOf, lineOf } from '../roads/lines';
import { ROAD_CLASSES } from '../roads/road-classes';
import type { RoadClass } from '../roads/road-classes';
import { roadLabel, segmentOf } from '../roads/road-map';
import type { RoadMap } from '../roads/road-map';

/** A part that ends this near a junction reaches it: its line has been rounded. */
const AT_END_M = 0.1;

/** By segment. An id is the OpenStreetMap way and the piece of it. */
function allStreets({ roads, segments }: RoadMap): Street[] {
  const piecesSoFar = new Map<number, number>();
  return Array.from(segments.road, (index, segment) => {
    const road = roads[index];
    const piece = (piecesSoFar.get(road.osmId) ?? 0) + 1;
    piecesSoFar.set(road.osmId, piece);
    return {
      id: `w${road.osmId}-${piece}`,
      name: roadLabel(road),
      roadClass: road.roadClass,
      line: lineOf(segments, segment),
    };
  });
}

export function streetsOfClasses(map: RoadMap, classes: readonly RoadClass[]): Street[] {
  return classes.length === 0
    ? []
    : allStreets(map).filter(({ roadClass }) => classes.includes(roadClass));
}

/** A street on one segment: so far along it, in the segment's own direction. */
export interface Placing {
  segment: number;
  fromM: number;
  toM: number;
  runsWithSegment: boolean;
}

/** A street on one of its segments, or on none if the map lacks it. */
export type PlacedStreet = { street: Street } & (Placing | { segment: undefined });

/** Lays streets on a map. One that the map now has in several segments is listed for each. */
export function placeStreets(streets: Street[], map: RoadMap): PlacedStreet[] {
  const matcher = new LineMatcher(map);
  return streets.flatMap((street): PlacedStreet[] => {
    const edges = street.isUnmatched ? [] : matcher.edgesAlong(street.line, street.name);
    if (edges.length === 0) return [{ street, segment: undefined }];
    return [...groupBy(edges, segmentOf)].map(([segment, [edge]]) => ({
      street,
      segment,
      runsWithSegment: edge % 2 === 0,
      ...spanOf(street, map, segment),
    }));
  });
}

function spanOf(
  { isPart, line }: Street,
  { segments }: RoadMap,
  segment: number,
): Pick<Placing, 'fromM' | 'toM'> {
  const lengthM = segments.lengthM[segment];
  if (!isPart) return { fromM: 0, toM: lengthM };
  const toJunction = (alongM: number): number => {
    if (alongM < AT_END_M) return 0;
    return alongM > lengthM - AT_END_M ? lengthM : alongM;
  };
  const [fromM, toM] = [line[0], line[line.length - 1]]
    .map((end) => footOf(end, lineOf(segments, segment)).alongM)
    .map(toJunction)
    .sort((a, b) => a - b);
  // On a loop, the last part ends where the first begins.
  const isLastOfLoop =
    fromM === 0 &&
    Math.abs(lengthM - toM - lineLengthM(line)) < Math.abs(toM - lineLengthM(line)) - AT_END_M;
  return isLastOfLoop ? { fromM: toM, toM: lengthM } : { fromM, toM };
}

/**
 * The same choice of streets on a newer map. A class that was chosen whole takes in its new roads
 * too. Streets that are no longer there are kept, so that the planner is told of them.
 */
export function carryStreets(
  streets: Street[],
  older: RoadMap | null,
  newer: RoadMap,
): { streets: Street[]; lost: Street[] } {
  if (streets.length === 0) return { streets, lost: [] };
  const wasChosen = new Set(older && placeStreets(streets, older).map(({ segment }) => segment));
  const byClass = groupBy(
    older?.segments.road.keys() ?? [],
    (segment) => older?.roads[older.segments.road[segment]].roadClass,
  );
  const wholeClasses = ROAD_CLASSES.filter((name) =>
    byClass.get(name)?.every((segment) => wasChosen.has(segment)),
  );

  const placed = groupBy(placeStreets(streets, newer), ({ segment }) => segment);
  const lost = (placed.get(undefined) ?? []).map(({ street }) => street);
  // One with details keeps its own line, to which its sides and its properties belong.
  const kept = new Set([...streets.filter(hasDetails), ...lost]);
  const found = allStreets(newer).flatMap((street, segment) => {
    const old = placed.get(segment)?.map((own) => own.street) ?? [];
    if (old.some((own) => kept.has(own))) return [];
    if (wholeClasses.includes(street.roadClass)) return [street];
    // It stays with the class that it was chosen under, even if the map now gives it another.
    return old.slice(0, 1).map(({ roadClass }) => ({ ...street, roadClass }));
  });
  const ids = new Set(found.map(({ id }) => id));
  const renamed = (street: Street): Street =>
    ids.has(street.id) ? { ...street, id: `${street.id}-old` } : street;
  return { streets: [...found, ...[...kept].map(renamed)], lost: lost.map(renamed) };
}

function hasDetails(street: Street): boolean {
  return Boolean(street.isPart ?? street.extra) || STREET_DETAILS.some((name) => name in street);
}
