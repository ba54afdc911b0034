import { atRate, rateSetsOf, withPlansAt, withRate } from '../../../shared/jobs/gritting/rate-sets';
import { aimName } from '../../../shared/model/aims';
import { isStale } from '../../../shared/model/input-hash';
import type { Plan } from '../../../shared/model/plan';
import { keptAs, keptWith } from '../../features/plan/kept-plans';
import { search } from '../../features/plan/search';
import { searchSecondsOf } from '../../features/plan/search-time';
import { activity } from '../../state/activity.svelte';
import type { ProjectDocument } from '../../state/document.svelte';

/** The plan of the set for a rate. Null if there is none, or it cannot be read. */
export async function planAt(doc: ProjectDocument, rateGm2: number): Promise<Plan | null> {
  await doc.settled();
  const planId = rateSetsOf(doc.project).find((set) => set.rateGm2 === rateGm2)?.planId;
  return planId ? doc.store.plan(planId).catch(() => null) : null;
}

/** Opens the set for a rate, or if there is none, gives the open one that rate. */
export async function useRate(doc: ProjectDocument, rateGm2: number): Promise<void> {
  // With its plan at hand, the last set's is never shown as out of date meanwhile.
  const plan = await planAt(doc, rateGm2);
  await doc.edit(withRate(doc.project, rateGm2), { plans: plan ? [plan] : [] });
}

/** Plans each of these sets in turn, and leaves open the one that is. Stop keeps those so far. */
export function planRates(doc: ProjectDocument, ratesGm2: number[]): Promise<void> {
  return activity.run('Working out travel times', 'No new plan was made', async (running) => {
    for (const [at, rateGm2] of ratesGm2.entries()) {
      const savedPlan = await planAt(doc, rateGm2);
      const project = atRate(doc.project, rateGm2);
      const set = { project, savedPlan, planIsStale: !!savedPlan && isStale(savedPlan, project) };
      running.stop = null;
      const hasFinished = await search(doc, running, {
        project,
        request: { previous: savedPlan, start: 'afresh' },
        seconds: searchSecondsOf(project),
        label: `Planning for ${rateGm2} g/m² (${at + 1} of ${ratesGm2.length})`,
        isWatched: false,
        keep(plan, locks) {
          const kept = keptAs(aimName(doc.job, project.settings.aim), plan, project);
          const plans = {
            planId: plan.id,
            keptPlans: keptWith(set, [kept]),
            ...(locks && { locks }),
          };
          return doc.edit(withPlansAt(doc.project, rateGm2, plans), { plans: [plan] });
        },
      });
      if (!hasFinished) return;
    }
  });
}
