import { distinct } from '../../base/collections';
import type { Locks } from '../../model/day-schema';
import { NO_LOCKS } from '../../model/defaults';
import type { Edit } from '../../model/edit';
import type { Project, RateSet } from '../../model/project';
import { grittingSettings } from './settings';

// A project keeps routes for each spread rate. The open set is the project's own rate, plans and
// locks, so nothing else need know that there are others.

export const MOST_RATES = 6;

/** Every set, the open one included, from the lightest rate. */
export function rateSetsOf(project: Project): RateSet[] {
  const { locks, planId, keptPlans, otherRateSets = [] } = project;
  const { spreadRateGm2: rateGm2 } = grittingSettings(project);
  return [
    { rateGm2, locks, planId, keptPlans },
    ...otherRateSets.filter((set) => set.rateGm2 !== rateGm2),
  ].sort((a, b) => a.rateGm2 - b.rateGm2);
}

export function otherRatesOf(project: Project): number[] {
  return othersThan(grittingSettings(project).spreadRateGm2, project).map((set) => set.rateGm2);
}

/** Opens the set for a rate, which is a new one if there is none. The one that was open is kept. */
export function withOpenRate(project: Project, spreadRateGm2: number): Edit {
  const { locks, planId, keptPlans } = setFor(spreadRateGm2, project);
  const jobSettings = { ...project.jobSettings, spreadRateGm2 };
  const others = stored(othersThan(spreadRateGm2, project));
  return { jobSettings, locks: forStreets(locks, project), planId, keptPlans, ...others };
}

/** Keeps sets for these rates besides the open one, and drops the rest. */
export function withOtherRates(project: Project, ratesGm2: number[]): Edit {
  const { spreadRateGm2 } = grittingSettings(project);
  const rates = distinct(ratesGm2).filter((rate) => rate !== spreadRateGm2);
  return stored(rates.sort((a, b) => a - b).map((rate) => setFor(rate, project)));
}

/** Changes the open set's rate. A rate that has a set already opens that, so that neither is lost. */
export function withRate(project: Project, spreadRateGm2: number): Edit {
  return otherRatesOf(project).includes(spreadRateGm2)
    ? withOpenRate(project, spreadRateGm2)
    : { jobSettings: { ...project.jobSettings, spreadRateGm2 } };
}

/** The project as the set for a rate is planned, checked and printed. */
export function atRate(project: Project, rateGm2: number): Project {
  return { ...project, ...withOpenRate(project, rateGm2) };
}

/** Changes the plans of the set for a rate, and leaves open the set that is. */
export function withPlansAt(
  project: Project,
  rateGm2: number,
  plans: Partial<Pick<RateSet, 'planId' | 'keptPlans' | 'locks'>>,
): Edit {
  const changed = { ...atRate(project, rateGm2), ...plans };
  return withOpenRate(changed, grittingSettings(project).spreadRateGm2);
}

function setFor(rateGm2: number, project: Project): RateSet {
  const found = rateSetsOf(project).find((set) => set.rateGm2 === rateGm2);
  return found ?? { rateGm2, locks: NO_LOCKS, planId: null, keptPlans: [] };
}

/** Streets may have been split or removed while another set was open. */
function forStreets(locks: Locks, { streets }: Project): Locks {
  const vehicleOf = new Map(locks.pins.map(({ orderId, vehicleId }) => [orderId, vehicleId]));
  const ids = new Set(streets.map(({ id }) => id));
  if (locks.pins.every(({ orderId }) => ids.has(orderId))) return locks;
  const pins = streets.flatMap(({ id, splitFrom = [] }) => {
    const vehicleId = [id, ...splitFrom].map((own) => vehicleOf.get(own)).find(Boolean);
    return vehicleId === undefined ? [] : { orderId: id, vehicleId };
  });
  return { ...locks, pins };
}

function othersThan(rateGm2: number, project: Project): RateSet[] {
  return rateSetsOf(project).filter((set) => set.rateGm2 !== rateGm2);
}

function stored(sets: RateSet[]): Edit {
  return { otherRateSets: sets.length > 0 ? sets : undefined };
}
