import type { Edit } from '../../shared/model/edit';
import { withNames } from '../../shared/model/fleet';
import type { Plan } from '../../shared/model/plan';
import type { Change } from '../../shared/planning/editing/changes';
import type { WorkerClient } from '../worker/client';
import { activity } from './activity.svelte';
import type { ProjectDocument } from './document.svelte';
import type { ProjectQueries } from './queries.svelte';

/** An edit, and the plan that goes with it. */
interface Rerouting {
  edit: Edit;
  plan: Plan;
}

const FAILURE = 'The routes were not changed';

let latest: Promise<unknown> = Promise.resolve();

/** Resolves once every change by hand so far is in the project. The worker answers in turn. */
export function reroutingSettled(): Promise<unknown> {
  return latest;
}

/**
 * Has the worker change the saved plan, for the project as `edit` leaves it, and stores all of that
 * as one step. Null if it failed, which is reported.
 */
export function reroute<Result extends Rerouting>(
  ...asked: Parameters<typeof rerouted<Result>>
): Promise<Result | null> {
  const result = rerouted(...asked);
  latest = Promise.allSettled([result]);
  return result;
}

async function rerouted<Result extends Rerouting>(
  doc: ProjectDocument,
  queries: ProjectQueries,
  edit: Edit,
  question: (worker: WorkerClient) => Promise<Result>,
): Promise<Result | null> {
  await doc.settled();
  const { project, savedPlan } = doc;
  const asked = {
    project: Object.keys(edit).length > 0 ? { ...project, ...edit } : project,
    // A vehicle's name does not make a plan stale, but its route must be audited again to carry it.
    savedPlan: savedPlan && edit.vehicles ? { ...savedPlan, inputs: '' } : savedPlan,
  };
  const result = await queries.askAboutPlan(asked, question, FAILURE);
  if (!result) return null;
  if (doc.project !== project) {
    // Using the answer would undo that change.
    activity.fail(FAILURE, 'Something else changed at the same moment. Try again.');
    return null;
  }
  await doc.edit({ ...edit, ...result.edit, planId: result.plan.id }, { plans: [result.plan] });
  return result;
}

/** Edits the project and its routes as one step, which one Undo takes back. With no change, the routes are only costed afresh. */
export async function editAndReroute(
  doc: ProjectDocument,
  queries: ProjectQueries,
  edit: Edit,
  change: Change = { kind: 'routes', routes: [] },
): Promise<void> {
  await reroute(doc, queries, edit, async (worker) => {
    const { plan, locks } = await worker.call('change', change);
    return { edit: { locks }, plan };
  });
}

/** An empty name gives a vehicle its usual one. A plan that is up to date takes the name at once. */
export function renameVehicle(
  doc: ProjectDocument,
  queries: ProjectQueries,
  vehicleId: string,
  name: string,
): Promise<void> {
  const edit = withNames(doc.project, new Map([[vehicleId, name]]));
  return doc.savedPlan && !doc.planIsStale ? editAndReroute(doc, queries, edit) : doc.edit(edit);
}
