import type { Solution } from '../../solver/model/problem';

/** A search for another aim plans for least cost first. This keeps that plan, to show what the aim costs. */
export class CheapestSeen {
  solution: Solution | null = null;

  note(found: Solution): void {
    const { solution } = this;
    if (!solution || found.cost + found.skipCost < solution.cost + solution.skipCost)
      this.solution = found;
  }
}
