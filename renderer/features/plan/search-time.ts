import { jobOf } from '../../../shared/jobs/jobs';
import type { Project } from '../../../shared/model/project';

const EFFORTS = [
  { name: 'Quick', seconds: 10, forManyStreets: 25 },
  { name: 'Thorough', seconds: 60, forManyStreets: 240 },
];
const MANY_STREETS = 2000;
/** With fewer orders than this, the search time is cut in proportion. */
const ORDERS_FOR_FULL_TIME = 100;
const LEAST_SECONDS = 2;

function mostSeconds({ streets }: Project, setting: number): number {
  const effort = EFFORTS.find(({ seconds }) => seconds === setting);
  return effort && streets.length >= MANY_STREETS ? effort.forManyStreets : setting;
}

export function searchSecondsOf(project: Project): number {
  const most = mostSeconds(project, project.settings.searchSeconds);
  const share = jobOf(project).streets ? 1 : project.orders.length / ORDERS_FOR_FULL_TIME;
  return Math.min(most, Math.max(most * share, LEAST_SECONDS));
}

/** The choices of search time, each labelled with its length for this project. */
export function effortsFor(project: Project): [setting: number, text: string][] {
  const { searchSeconds } = project.settings;
  const usual = EFFORTS.map(({ name, seconds }): [number, string] => {
    const most = mostSeconds(project, seconds);
    return [seconds, `${name}: up to ${most < 60 ? `${most} s` : `${most / 60} min`}`];
  });
  return usual.some(([seconds]) => seconds === searchSeconds)
    ? usual
    : [[searchSeconds, `Up to ${searchSeconds} s`], ...usual];
}
