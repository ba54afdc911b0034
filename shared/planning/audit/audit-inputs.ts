import { byId } from '../../base/collections';
import { bookedOrders } from '../../model/customers';
import type { Job } from '../../model/job';
import type { Order } from '../../model/order-schema';
import { progressOf } from '../../model/progress';
import type { DayProgress } from '../../model/progress';
import type { Project } from '../../model/project';
import type { Street } from '../../model/street-schema';
import type { Period } from '../../model/windows';
import { workingHours } from '../../model/work';
import { passesOf } from '../../streets/passes';
import type { Pass } from '../../streets/pass';
import type { FleetRoads } from '../network/fleet-roads';

/** What the audit works from. It reads them from the project itself, and takes none from the planner. */
export interface AuditInputs {
  job: Job;
  project: Project;
  /** The fleet's working hours. */
  hours: Period;
  progress: DayProgress;
  orders: Map<string, Order>;
  streets: Map<string, Street>;
  passes: Map<string, Pass>;
  /** The ids of streets that have no pass. */
  unplacedIds: string[];
}

export function auditInputsOf(
  job: Job,
  project: Project,
  { map, profiles }: FleetRoads,
): AuditInputs {
  const { passes = [], refused = [] } =
    map && job.streets ? passesOf(job.streets, project, { map, profiles }) : {};
  return {
    job,
    project,
    hours: workingHours(project),
    progress: progressOf(project),
    orders: byId(bookedOrders(job, project)),
    streets: byId(project.streets),
    passes: byId(passes),
    unplacedIds: refused.map(({ id }) => id),
  };
}
