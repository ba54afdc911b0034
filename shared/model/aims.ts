import type { Aim } from '../solver/model/problem';
import { distinct } from '../base/collections';
import type { Job } from './job';
import type { PlanAim } from './settings-schema';

export const AIM_NAMES: Record<PlanAim, string> = {
  cost: 'Cheapest',
  vehicles: 'Fewest vehicles',
  even: 'Even work',
  compact: 'Tidy areas',
  finish: 'Earliest finish',
};

/** In the job's own words, where it has any. */
export function aimName({ aims }: Job, aim: PlanAim): string {
  return aims.find(([own]) => own === aim)?.[1] ?? AIM_NAMES[aim];
}

/** What the solver is to aim for, besides cost. */
export function solverAimsOf({ search }: Job, aim: PlanAim): Aim[] {
  return aim === 'cost' ? [] : distinct([aim, ...search.standingAims]);
}

/** Whether a search for least cost follows, to say what the aim costs. Fitting in pursues no aim. */
export function statesCostOfAim(aim: PlanAim, fitsIn: boolean): boolean {
  return aim !== 'cost' && !fitsIn;
}
