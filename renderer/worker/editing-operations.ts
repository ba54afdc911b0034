import { UserError } from '../../shared/base/user-error';
import type { Plan } from '../../shared/model/plan';
import type { Project, Street } from '../../shared/model/project';
import { missingForPlan } from '../../shared/model/work';
import { presentPlan } from '../../shared/planning/advice/present-routes';
import { advise } from '../../shared/planning/advice/remedies';
import type { Advice } from '../../shared/planning/advice/remedies';
import { withDays } from '../../shared/planning/days/collection-days';
import { shareOut } from '../../shared/planning/editing/breakdown';
import type { SharingOut } from '../../shared/planning/editing/breakdown';
import type { Change } from '../../shared/planning/editing/changes';
import { PlanEditor } from '../../shared/planning/editing/plan-editor';
import type { Effect, Forecast, Offer } from '../../shared/planning/editing/plan-editor';
import { FleetRoads } from '../../shared/planning/network/fleet-roads';
import { RoadNetwork } from '../../shared/planning/network/road-network';
import type { Draft, DraftStop } from '../../shared/planning/problem/draft';
import { orderTasks } from '../../shared/planning/problem/order-tasks';
import type { SnapFault } from '../../shared/planning/problem/order-tasks';
import { PlanningContext } from '../../shared/planning/problem/planning-context';
import { unpackRoadMap } from '../../shared/roads/road-map';
import { placeStreets } from '../../shared/streets/map-streets';
import type { LoadedProject } from './loaded-project';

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

interface EditingState {
  loaded: LoadedProject;
  cached: { project: Project; editor: PlanEditor } | null;
}

/** Checks, advice and changes by hand. They are about the loaded project, unless they are given one. */
export const editingOperations = {
  checkFit(state: EditingState): MapFit {
    const { project, network } = state.loaded;
    const placed =
      network && project.streets.length > 0 ? placeStreets(project.streets, network.map) : [];
    const fit: MapFit = {
      ...{
        snapFaults: [],
        unmatchedEdits: network?.unmatched ?? [],
        depotFault: null,
        forecast: null,
      },
      lostStreets: placed
        .filter(({ segment, street }) => segment === undefined && !street.isUnmatched)
        .map(({ street }) => street),
    };
    const lacking = missingForPlan(project);
    if (lacking !== null && lacking !== 'work') return fit;
    const roads = orUserError(() => new FleetRoads(project, network));
    if (roads instanceof UserError) return { ...fit, depotFault: roads.message };
    const snapFaults = orderTasks(project, roads).faults;
    if (project.orders.length === 0) return { ...fit, snapFaults };
    const forecast = orUserError(() => editorIn(state).forecast());
    return {
      ...{ ...fit, snapFaults },
      forecast:
        forecast instanceof UserError ? { impossible: [], shortfall: forecast.message } : forecast,
    };
  },

  /** Fills the leg cache for a route, so that the first change to it is as quick as later ones. */
  precomputeLegs(state: EditingState, vehicleId: string, visits: DraftStop[]): void {
    orUserError(() => {
      const { router } = editorIn(state);
      router.chosenModes(router.site.vehicle(vehicleId), visits);
    });
  },

  presentPlan(state: EditingState): Plan | null {
    const plan = orUserError(() => presentPlan(editorIn(state)));
    return plan instanceof UserError ? null : plan;
  },

  /** Returns the effect, or a message if the change cannot be made at all. */
  previewChange(state: EditingState, draft: Draft, change: Change): Effect | string {
    const effect = orUserError(() => editorIn(state).preview(draft, change));
    return effect instanceof UserError ? effect.message : effect;
  },

  changedPlan(state: EditingState, draft: Draft, change: Change): Plan {
    return editorIn(state).plan(draft, change);
  },

  offers(state: EditingState, draft: Draft, id: string): Offer[] {
    const offers = orUserError(() => editorIn(state).offers(draft, id));
    return offers instanceof UserError ? [] : offers;
  },

  advice(state: EditingState, draft: Draft, id: string): Advice {
    const advice = orUserError(() => advise(editorIn(state), draft, id));
    return advice instanceof UserError ? { rule: null, remedies: [] } : advice;
  },

  shareOut(state: EditingState, draft: Draft, vehicleId: string, atS: number): SharingOut {
    return shareOut(editorIn(state), draft, vehicleId, atS);
  },

  /** The council's own routes, or null if the streets give none. */
  costPresentRoutes(_state: EditingState, project: Project, map: Uint8Array): Plan | null {
    const network = new RoadNetwork(unpackRoadMap(map), project.roadEdits);
    const plan = presentPlan(new PlanEditor(new PlanningContext(project, network)));
    return plan && withDays(plan, project.settings.collectionDays, plan);
  },
};

/** One editor serves a project until another is loaded, so that its caches are reused. */
function editorIn(state: EditingState): PlanEditor {
  const { project, network } = state.loaded;
  if (state.cached?.project !== project)
    state.cached = { project, editor: new PlanEditor(new PlanningContext(project, network)) };
  return state.cached.editor;
}

/** Returns a user error as a value: these checks run in the background, on projects that may be incomplete. */
function orUserError<Answer>(question: () => Answer): Answer | UserError {
  try {
    return question();
  } catch (error) {
    if (error instanceof UserError) return error;
    throw error;
  }
}
