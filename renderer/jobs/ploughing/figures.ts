import { formatDistance, formatDuration, formatShare } from '../../../shared/base/units';
import { priorityEndS } from '../../../shared/jobs/ploughing/figures';
import { deadRunningM, efficiencyOf } from '../../../shared/model/plan-figures';
import { STREET_PRIORITIES } from '../../../shared/model/street-schema';
import { priorityOf } from '../../../shared/model/streets';
import { jobOf } from '../../../shared/jobs/jobs';
import { workingHours } from '../../../shared/model/work';
import type { ComparedFigure, ScreenFigures } from '../../features/plan/screen-figures';

export const PLOUGHING_SCREEN_FIGURES: ScreenFigures = {
  compared(project) {
    const distance = (metres: number): string => formatDistance(metres, project.settings.units);
    const { startS } = workingHours(project);
    const priorities = STREET_PRIORITIES.filter((priority) =>
      project.streets.some(
        (street) => priorityOf(jobOf(project).streets, street, project) === priority,
      ),
    );
    return {
      work: [['Lanes ploughed', (plan) => plan.servedM, distance]],
      others: [
        ['Dead running', deadRunningM, distance],
        ...priorities.map((priority): ComparedFigure => [
          `Priority ${priority} ends after`,
          (plan) => Math.max((priorityEndS(plan, priority) ?? 0) - startS, 0),
          formatDuration,
        ]),
      ],
    };
  },
  more: {
    summary: 'Efficiency, turns, cost',
    of: (plan) => [['Efficiency', formatShare(efficiencyOf(plan))]],
  },
};
