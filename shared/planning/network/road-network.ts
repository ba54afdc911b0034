import { Memo } from '../../base/memo';
import type { Project } from '../../model/project';
import { applyRoadEdits } from '../../roads/edits/apply-edits';
import type { RoadEdits } from '../../roads/edits/road-edits';
import type { RoadMap } from '../../roads/road-map';
import { RoadGraph } from '../../roads/routing/road-graph';
import { Snapper } from '../../roads/routing/snapper';
import type { DrivingRules, Vehicle } from '../../roads/vehicle';
import { NARROW_EDIT_ID, roadEditsOf } from '../../streets/passes';
import type { RoadProfile } from './road-profile';

/** Enough for a mixed fleet, and a few changes to it that are being tried. */
const KEPT = 8;

/** A map with the planner's edits and narrow streets. It keeps what is slow to work out, so that a changed project is quick to look at again. */
export class RoadNetwork {
  readonly map: RoadMap;
  /** The ids of road edits. */
  readonly unmatched: string[];
  readonly snapper: Snapper;
  readonly profiles = new Memo<RoadProfile>(KEPT);
  private readonly graphs = new Memo<RoadGraph>(KEPT);

  private constructor(
    private readonly original: RoadMap,
    edits: RoadEdits,
    private readonly editsText: string,
  ) {
    const edited = applyRoadEdits(original, edits);
    this.map = edited.map;
    this.unmatched = edited.unmatched.filter((id) => id !== NARROW_EDIT_ID);
    this.snapper = new Snapper(this.map);
  }

  /** `earlier` is given back if it has the same map and edits. */
  static of(map: RoadMap, project: Project, earlier: RoadNetwork | null = null): RoadNetwork {
    const edits = roadEditsOf(project);
    const text = JSON.stringify(edits);
    const isSame = earlier?.original === map && earlier.editsText === text;
    return isSame ? earlier : new RoadNetwork(map, edits, text);
  }

  graphFor(vehicle: Vehicle, rules: DrivingRules, hasPermission: boolean): RoadGraph {
    return this.graphs.of(
      [vehicle, rules, hasPermission],
      () => new RoadGraph(this.map, vehicle, rules, hasPermission),
    );
  }
}
