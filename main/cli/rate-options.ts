import { extname } from 'node:path';
import { distinct } from '../../shared/base/collections';
import { MOST_RATES, rateSetsOf, withRate } from '../../shared/jobs/gritting/rate-sets';
import { jobOf } from '../../shared/jobs/jobs';
import type { Project } from '../../shared/model/project';
import { SPREAD_RATE } from './jobs/gritting';
import { optional } from './options/option';
import { UsageError } from './options/usage-error';

export const RATES_OPTION = {
  rates: optional({
    placeholder: 'G/M2,...',
    type: {
      expected: `up to ${MOST_RATES} rates such as 10,20,40, each ${SPREAD_RATE.expected}`,
      parse: parseRates,
    },
    help: 'Plans a set of routes for each spread rate, also in a project file. With several, sheets and exports get the rate in their names.',
  }),
};

function parseRates(text: string): number[] | null {
  const rates = distinct(text.split(',').map((word) => SPREAD_RATE.parse(word)));
  return rates.length <= MOST_RATES && rates.every((rate) => rate !== null) ? rates : null;
}

/** The project that these rates are planned in. One that is made from options has no others. */
export function forRates(project: Project, rates: number[], isNew: boolean): Project {
  if (jobOf(project).planFacts(project).spreadRateGm2 === undefined)
    throw new UsageError('--rates needs a job that spreads salt.');
  const own = isNew ? { ...project, ...withRate(project, rates[0]) } : project;
  const all = distinct([...rates, ...rateSetsOf(own).map(({ rateGm2 }) => rateGm2)]);
  if (all.length > MOST_RATES)
    throw new UsageError(
      `--rates would give the project ${all.length} sets of routes, and it can keep ${MOST_RATES}.`,
    );
  return own;
}

/** cards.pdf becomes cards-40gm2.pdf. */
export function pathAtRate(path: string, rateGm2: number): string {
  const ending = extname(path);
  return `${path.slice(0, path.length - ending.length)}-${rateGm2}gm2${ending}`;
}
