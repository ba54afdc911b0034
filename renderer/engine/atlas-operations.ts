import { FleetRoads } from '../../shared/planning/fleet-roads';
import { placeStreets } from '../../shared/planning/map-streets';
import { orderTasks } from '../../shared/planning/order-tasks';
import type { SnapFault } from '../../shared/planning/order-tasks';
import type { Project, Street } from '../../shared/project/project';
import { missingForPlan } from '../../shared/project/work';
import { Geocoder } from '../../shared/roads/addresses/geocoder';
import type { Candidate } from '../../shared/roads/addresses/geocoder';
import type { AddressText } from '../../shared/roads/addresses/query';
import { applyRoadEdits } from '../../shared/roads/edits/apply-edits';
import { unpackRoadMap } from '../../shared/roads/road-map';
import type { RoadMap } from '../../shared/roads/road-map';
import { UserError } from '../../shared/user-error';

/** Where a project and its map do not agree. */
export interface MapFit {
  snapFaults: SnapFault[];
  /** The ids of road edits. */
  unmatchedEdits: string[];
  lostStreets: Street[];
  /** Why no vehicle can set out, if none can. */
  depotFault: string | null;
}

/** Questions about one map, which the worker keeps open between them. */
export class AtlasOperations {
  private opened: { map: RoadMap; geocoder?: Geocoder } | null = null;

  openMap(packed: Uint8Array): void {
    this.opened = { map: unpackRoadMap(packed) };
  }

  findAddress(text: AddressText): Candidate[] {
    return this.geocoder().find(text);
  }

  suggestPlaces(text: string): Pick<Candidate, 'at' | 'label'>[] {
    return this.geocoder().suggest(text);
  }

  checkFit(project: Project): MapFit {
    const { map, unmatched } = applyRoadEdits(this.open().map, project.roadEdits);
    const lost =
      project.streets.length > 0
        ? placeStreets(project.streets, map).filter(({ segment }) => segment === undefined)
        : [];
    const fit = {
      snapFaults: [],
      unmatchedEdits: unmatched,
      lostStreets: lost.map(({ street }) => street),
      depotFault: null,
    };
    const lacking = missingForPlan(project);
    if (lacking !== null && lacking !== 'work') return fit;
    try {
      return { ...fit, snapFaults: orderTasks(project, new FleetRoads(project, map)).faults };
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      return { ...fit, depotFault: error.message };
    }
  }

  private geocoder(): Geocoder {
    const opened = this.open();
    return (opened.geocoder ??= new Geocoder(opened.map));
  }

  private open(): NonNullable<AtlasOperations['opened']> {
    if (!this.opened) throw new Error('No map is open.');
    return this.opened;
  }
}
