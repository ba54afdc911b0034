import type { FleetVehicle } from '../../model/fleet';
import type { DraftVisit } from '../routes/draft';
import type { DraftRouter } from '../routes/draft-router';
import { withoutDrivingPast } from '../routes/passed-streets';
import type { Task } from '../tasks/task';
import { pieceFinder } from './workability';

/** What is done to a route once it has been solved, and its roads are known. */
export type Reordering = (vehicle: FleetVehicle, visits: DraftVisit[]) => DraftVisit[];

export const AS_SOLVED: Reordering = (_, visits) => visits;

/** Working each street on the first pass is cheapest, but would undo what workability has paid for. */
export function reorderingFor(
  router: DraftRouter,
  tasks: Task[],
  isBare = !router.context.workability,
): Reordering {
  const { context } = router;
  if (isBare) return ({ id }, visits) => router.withStreetsOnFirstPass(id, visits);
  if (!context.job.streets?.servesProperties) return AS_SOLVED;
  const pieceOf = pieceFinder(context, tasks);
  return (vehicle, visits) => withoutDrivingPast(router, vehicle, visits, pieceOf);
}
