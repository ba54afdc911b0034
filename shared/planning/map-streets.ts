import { groupBy } from '../collections';
import type { Street } from '../project/project';
import { LineMatcher } from '../roads/edits/line-matcher';
import { lineOf } from '../roads/lines';
import { ROAD_CLASSES } from '../roads/road-classes';
import type { RoadClass } from '../roads/road-classes';
import { roadLabel, segmentOf } from '../roads/road-map';
import type { RoadMap } from '../roads/road-map';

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

/** A street with the segment that has exactly its line, or with none if the map lacks it. */
export interface PlacedStreet {
  street: Street;
  segment: number | undefined;
}

/** Lays streets on a map. One that the map now has in several segments becomes several streets. */
export function placeStreets(streets: Street[], map: RoadMap): PlacedStreet[] {
  const matcher = new LineMatcher(map);
  return streets.flatMap((street): PlacedStreet[] => {
    const segments = new Set(matcher.edgesAlong(street.line, street.name).map(segmentOf));
    if (segments.size === 0) return [{ street, segment: undefined }];
    return [...segments].map((segment, at) => ({
      street: {
        ...street,
        id: at === 0 ? street.id : `${street.id}.${at + 1}`,
        line: lineOf(map.segments, segment),
      },
      segment,
    }));
  });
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
  const found = allStreets(newer).flatMap((street, segment) => {
    if (wholeClasses.includes(street.roadClass)) return [street];
    // It stays with the class that it was chosen under, even if the map now gives it another.
    return (
      placed
        .get(segment)
        ?.slice(0, 1)
        .map(({ street: { roadClass } }) => ({ ...street, roadClass })) ?? []
    );
  });
  const ids = new Set(found.map(({ id }) => id));
  const lost = (placed.get(undefined) ?? []).map(({ street }) =>
    ids.has(street.id) ? { ...street, id: `${street.id}-old` } : street,
  );
  return { streets: [...found, ...lost], lost };
}
