import { UserError } from '../../shared/base/user-error';
import type { Plan } from '../../shared/model/plan';
import type { Project, Street } from '../../shared/model/project';
import { missingForPlan } from '../../shared/model/work';
import { presentPlan } from '../../shared/planning/advice/present-routes';
import { advise } from '../../shared/planning/advice/remedies';
import type { Advice } from '../../shared/planning/advice/remedies';
import { shareOut } from '../../shared/planning/editing/breakdown';
import type { SharingOut } from '../../shared/planning/editing/breakdown';
import type { Change } from '../../shared/planning/editing/changes';
import { PlanEditor } from '../../shared/planning/editing/plan-editor';
import type { Effect, Forecast, Offer } from '../../shared/planning/editing/plan-editor';
import { FleetRoads } from '../../shared/planning/network/fleet-roads';
import { RoadNetwork } from '../../shared/planning/network/road-network';
import type { Draft, DraftVisit } from '../../shared/planning/routes/draft';
import { orderTasks } from '../../shared/planning/tasks/order-tasks';
import type { SnapFault } from '../../shared/planning/tasks/order-tasks';
import { PlanningContext } from '../../shared/planning/tasks/planning-context';
import { Geocoder } from '../../shared/roads/addresses/geocoder';
import type { Candidate } from '../../shared/roads/addresses/geocoder';
import type { AddressText } from '../../shared/roads/addresses/query';
import { unpackRoadMap } from '../../shared/roads/road-map';
import type { RoadMap } from '../../shared/roads/road-map';
import { placeStreets } from '../../shared/streets/map-streets';

/** Where a project does not agree with its map or its fleet. */
export interface MapFit {
  snapFaults: SnapFault[];
  /** The ids of road edits. */
  unmatchedEdits: string[];
  lostStreets: Street[];
  /** Why no vehicle can set out, if none can. */
  depotFault: string | null;
  forecast: Forecast | null;
}

/** Questions about one map and the project on it, which the worker keeps open between them. */
export class AtlasOperations {
  private map: RoadMap | null = null;
  private geocoder: Geocoder | null = null;
  private ground: { edits: string; ground: RoadNetwork } | null = null;
  private state: { project: Project; desk?: PlanEditor } | null = null;

  openMap(packed: Uint8Array): void {
    this.map = unpackRoadMap(packed);
  }

  /** What the questions that follow are about. */
  setProject(project: Project): void {
    this.state = { project };
  }

  findAddress(text: AddressText): Candidate[] {
    return this.openGeocoder()?.find(text) ?? [];
  }

  suggestPlaces(text: string): Pick<Candidate, 'at' | 'label'>[] {
    return this.openGeocoder()?.suggest(text) ?? [];
  }

  checkFit(): MapFit {
    const { project } = this.openState();
    const ground = this.groundOf(project);
    const placed =
      ground && project.streets.length > 0 ? placeStreets(project.streets, ground.map) : [];
    const fit: MapFit = {
      ...{
        snapFaults: [],
        unmatchedEdits: ground?.unmatched ?? [],
        depotFault: null,
        forecast: null,
      },
      lostStreets: placed
        .filter(({ segment, street }) => segment === undefined && !street.isUnmatched)
        .map(({ street }) => street),
    };
    const lacking = missingForPlan(project);
    if (lacking !== null && lacking !== 'work') return fit;
    const roads = orUserError(() => new FleetRoads(project, ground));
    if (roads instanceof UserError) return { ...fit, depotFault: roads.message };
    const snapFaults = orderTasks(project, roads).faults;
    if (project.orders.length === 0) return { ...fit, snapFaults };
    const forecast = orUserError(() => this.desk().forecast());
    return {
      ...{ ...fit, snapFaults },
      forecast:
        forecast instanceof UserError ? { impossible: [], shortfall: forecast.message } : forecast,
    };
  }

  /** Finds a route's legs ahead of need, so that the first change to it is answered as soon as the next. */
  rehearse(vehicleId: string, stops: DraftVisit[]): void {
    orUserError(() => {
      const { router } = this.desk();

      router.chosenModes(router.site.vehicle(vehicleId), stops);
    });
  }

  presentPlan(): Plan | null {
    const plan = orUserError(() => presentPlan(this.desk()));
    return plan instanceof UserError ? null : plan;
  }

  /** Text says why the change cannot be made at all. */
  previewChange(draft: Draft, change: Change): Effect | string {
    const effect = orUserError(() => this.desk().preview(draft, change));
    return effect instanceof UserError ? effect.message : effect;
  }

  changedPlan(draft: Draft, change: Change): Plan {
    return this.desk().plan(draft, change);
  }

  offers(draft: Draft, id: string): Offer[] {
    const offers = orUserError(() => this.desk().offers(draft, id));
    return offers instanceof UserError ? [] : offers;
  }

  advice(draft: Draft, id: string): Advice {
    const advice = orUserError(() => advise(this.desk(), draft, id));
    return advice instanceof UserError ? { rule: null, remedies: [] } : advice;
  }

  shareOut(draft: Draft, vehicleId: string, atS: number): SharingOut {
    return shareOut(this.desk(), draft, vehicleId, atS);
  }

  private desk(): PlanEditor {
    const state = this.openState();
    return (state.desk ??= new PlanEditor(
      new PlanningContext(state.project, this.groundOf(state.project)),
    ));
  }

  protected groundOf({ roadEdits }: Project): RoadNetwork | null {
    const edits = JSON.stringify(roadEdits);
    if (this.map && this.ground?.edits !== edits)
      this.ground = { edits, ground: new RoadNetwork(this.map, roadEdits) };
    return this.ground?.ground ?? null;
  }

  private openGeocoder(): Geocoder | null {
    return (this.geocoder ??= this.map && new Geocoder(this.map));
  }

  protected openState(): NonNullable<AtlasOperations['state']> {
    if (!this.state) throw new Error('No project is open.');
    return this.state;
  }
}

/** These questions are asked unbidden, so a project that is not ready for them is no failure. */
function orUserError<Answer>(question: () => Answer): Answer | UserError {
  try {
    return question();
  } catch (error) {
    if (error instanceof UserError) return error;
    throw error;
  }
}
