import type { Step } from '../network/itinerary';
import { visitsOfSteps } from '../routes/draft';
import type { DraftVisit } from '../routes/draft';
import { anyProfile, modesAcrossProfiles } from '../tasks/task';
import type { Mode } from '../tasks/task';
import type { ProblemParts } from './vehicle-groups';

/** Reads the solver's routes back as visits. */
export class SolvedVisits {
  /** As the problem numbers them, each by profile. The sites' follow. */
  readonly modes: (Mode | undefined)[][];

  constructor(private readonly parts: ProblemParts) {
    this.modes = parts.tasks.flatMap(modesAcrossProfiles);
  }

  of(route: number[], profile = 0): DraftVisit[] {
    return visitsOfSteps(route.flatMap((mode) => this.stepsOf(mode, profile)));
  }

  private stepsOf(mode: number, profile: number): Step[] {
    const byProfile = this.modes.at(mode);
    if (byProfile) return (byProfile[profile] ?? anyProfile(byProfile)).steps;
    return [
      { kind: 'renewal', depotId: this.parts.sites[mode - this.modes.length].depot?.id ?? '' },
    ];
  }
}
