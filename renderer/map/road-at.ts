import type { LonLat } from '../../shared/geometry/geo';
import type { Project } from '../../shared/model/project';
import { footOf, lineOf } from '../../shared/roads/lines';
import type { MapIndex } from '../../shared/roads/map-index';
import { roadLabel } from '../../shared/roads/road-map';
import type { Road } from '../../shared/roads/road-map';

/** An edit that was made on an older map lies a little off its road, and is still what is meant. */
const EDIT_PREFERRED_M = 3;

/** A stretch of road between two junctions, or the whole of a drawn one. */
export interface PickedRoad {
  name: string;
  line: LonLat[];
  /** Its nearest point to the click. */
  at: LonLat;
  mapped?: Road;
  drawnId?: string;
}

export function roadAt(
  { roads, project }: { roads: MapIndex | null; project: Project },
  place: LonLat,
  reachM: number,
): PickedRoad | null {
  if (!roads) return null;
  const nearest = <Item extends { line: LonLat[] }>(
    items: Item[],
  ): (Item & { at: LonLat; gapM: number }) | undefined =>
    items
      .map((item) => ({ ...item, ...footOf(place, item.line) }))
      .filter(({ gapM }) => gapM <= reachM)
      .sort((a, b) => a.gapM - b.gapM)
      .at(0);
  const { segments } = roads.map;
  const { changes, drawnRoads } = project.roadEdits;
  const road = nearest<Omit<PickedRoad, 'at'>>([
    ...drawnRoads.map(({ id, name, line }) => ({ name, line, drawnId: id })),
    ...roads.segments.near(place, reachM).map((segment) => {
      const mapped = roads.map.roads[segments.road[segment]];
      return { name: roadLabel(mapped), line: lineOf(segments, segment), mapped };
    }),
  ]);
  const change = nearest(changes);
  const isOlderEdit =
    road?.mapped &&
    change &&
    change.name === road.name &&
    change.gapM < road.gapM + EDIT_PREFERRED_M &&
    !roads.hasLine(change.line);
  return isOlderEdit ? { ...road, line: change.line } : (road ?? null);
}
