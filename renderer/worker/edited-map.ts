import { applyRoadEdits } from '../../shared/roads/edits/apply-edits';
import type { RoadEdits } from '../../shared/roads/edits/road-edits';
import { unpackRoadMap } from '../../shared/roads/road-map';
import type { RoadMap } from '../../shared/roads/road-map';

export function editedMap(packed: Uint8Array, edits: RoadEdits): RoadMap {
  return applyRoadEdits(unpackRoadMap(packed), edits).map;
}
