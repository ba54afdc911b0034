import { groupBy } from '../collections';
import type { LonLat } from '../geo';
import type { Street } from '../project/project';
import { lineOf } from '../roads/lines';
import type { RoadClass } from '../roads/road-classes';
import { roadLabel } from '../roads/road-map';
import type { RoadMap } from '../roads/road-map';

/** The map's streets of these classes. An id is the OpenStreetMap way and the piece of it. */
export function streetsOfClasses(map: RoadMap, classes: readonly RoadClass[]): Street[] {
  const { roads, segments } = map;
  const byRoad = groupBy(segments.road.keys(), (segment) => segments.road[segment]);
  return [...byRoad].flatMap(([index, pieces]) => {
    const road = roads[index];
    if (!classes.includes(road.roadClass)) return [];
    return pieces.map((segment, piece) => ({
      id: `w${road.osmId}-${piece + 1}`,
      name: roadLabel(road),
      roadClass: road.roadClass,
      line: lineOf(segments, segment),
    }));
  });
}

/** Finds the segment that has exactly a street's line. */
export function segmentFinder({ segments }: RoadMap): (line: LonLat[]) => number | undefined {
  const byLine = new Map<string, number>();
  for (const segment of segments.road.keys()) {
    const key = lineOf(segments, segment).join();
    // Of roads mapped on top of each other, prefer one that can be driven.
    if (!byLine.has(key) || segments.isOpen[2 * segment]) byLine.set(key, segment);
  }
  return (line) => byLine.get(line.join());
}
