import { orUserError, UserError } from '../../base/user-error';
import type { Job } from '../../model/job';
import type { Refusal } from '../../model/plan';
import type { Project } from '../../model/project';
import type { Street } from '../../model/street-schema';
import { missingForPlan } from '../../model/work';
import { placeStreets } from '../../streets/map-streets';
import { FleetRoads } from '../network/fleet-roads';
import type { RoadNetwork } from '../network/road-network';
import { orderTasks } from '../tasks/order-tasks';
import type { SnapFault } from '../tasks/order-tasks';
import type { PlanningContext } from '../tasks/planning-context';
import { fleetShortfall, refuse } from '../tasks/refusals';

/** What can be told before solving. */
export interface Forecast {
  impossible: Refusal[];
  shortfall: string | null;
}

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

export const GOOD_FIT: MapFit = {
  snapFaults: [],
  unmatchedEdits: [],
  lostStreets: [],
  depotFault: null,
  forecast: null,
};

/** As much as can be said of a project, however little of it is there yet. */
export function mapFitOf(
  job: Job,
  project: Project,
  network: RoadNetwork | null,
  contextOf: () => PlanningContext,
): MapFit {
  const placed =
    network && project.streets.length > 0 ? placeStreets(project.streets, network.map) : [];
  const fit: MapFit = {
    ...GOOD_FIT,
    unmatchedEdits: network?.unmatched ?? [],
    lostStreets: placed
      .filter(({ segment, street }) => segment === undefined && !street.isUnmatched)
      .map(({ street }) => street),
  };
  const lacking = missingForPlan(job, project);
  if (lacking !== null && lacking !== 'work') return fit;
  const roads = orUserError(() => new FleetRoads(job, project, network));
  if (roads instanceof UserError) return { ...fit, depotFault: roads.message };
  if (project.orders.length === 0) return fit;
  const forecast = orUserError(() => forecastOf(contextOf()));
  return {
    ...fit,
    snapFaults: orderTasks(job, project, roads).faults,
    forecast:
      forecast instanceof UserError ? { impossible: [], shortfall: forecast.message } : forecast,
  };
}

function forecastOf({ job, project, work, screening }: PlanningContext): Forecast {
  const impossible = [...work.refused];
  const possible = work.tasks.filter((task) => {
    const cause = screening.whyImpossible(task);
    if (cause) impossible.push(...refuse(task, cause));
    return cause === null && task.worth === null;
  });
  return { impossible, shortfall: fleetShortfall(job, project, possible) };
}
