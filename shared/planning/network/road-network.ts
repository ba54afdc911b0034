import { Memo } from '../../base/memo';
import { applyRoadEdits } from '../../roads/edits/apply-edits';
import type { RoadEdits } from '../../roads/edits/road-edits';
import type { RoadMap } from '../../roads/road-map';
import { RoadGraph } from '../../roads/routing/road-graph';
import { Snapper } from '../../roads/routing/snapper';
import type { DrivingRules, Vehicle } from '../../roads/vehicle';
import { NARROW_EDIT_ID } from '../../streets/passes';
import type { RoadProfile } from './road-profile';

/** Enough for a mixed fleet, and a few changes to it that are being tried. */
const KEPT = 8;

/** A map with the planner's edits. It keeps what is slow to work out, so that a changed project is quick to look at again. */
export class RoadNetwork {
  readonly map: RoadMap;
  /** The ids of road edits. */
  readonly unmatched: string[];
  readonly snapper: Snapper;
  readonly profiles = new Memo<RoadProfile>(KEPT);
  private readonly graphs = new Memo<RoadGraph>(KEPT);

  constructor(map: RoadMap, edits: RoadEdits) {
    const edited = applyRoadEdits(map, edits);
    this.map = edited.map;
    this.unmatched = edited.unmatched.filter((id) => id !== NARROW_EDIT_ID);
    this.snapper = new Snapper(this.map);
  }

  graphFor(vehicle: Vehicle, { drivingSide, uTurns, speedFactor }: DrivingRules): RoadGraph {
    const rules = { drivingSide, uTurns, speedFactor };
    return this.graphs.of([vehicle, rules], () => new RoadGraph(this.map, vehicle, rules));
  }
}
