import { grittingSettingsSchema } from '../../../shared/jobs/gritting/settings';
import { defaulted, optional } from '../options/option';
import { positive } from '../options/value-types';
import { defineJob } from './cli-job';
import { sitesOption, STREET_OPTIONS, streetSources } from './shared-options';

const USUAL = grittingSettingsSchema.parse({});
const REFILL_MINUTES = 15;
export const SPREAD_RATE = positive(1000);
const LATEST_DEADLINE_H = 24;

export const gritting = defineJob({
  usage: [
    '--service gritting --map FILE --roads CLASSES --depot LAT,LON',
    '--service gritting [--map FILE] --streets FILE --depot LAT,LON',
  ],
  options: {
    ...STREET_OPTIONS,
    'salt-store': sitesOption(
      'Salt store',
      `Lets gritters refill there or at the depot, in ${REFILL_MINUTES} minutes unless --reload says otherwise.`,
    ),
    rate: defaulted({
      placeholder: 'G/M2',
      type: SPREAD_RATE,
      help: 'The salt that is spread.',
      byDefault: USUAL.spreadRateGm2,
    }),
    deadlines: optional({
      placeholder: 'HOURS',
      type: { expected: 'hours for up to three priorities, such as 3,5', parse: parseDeadlines },
      help: 'The hours into the shift by which each priority is treated, such as 3,5.',
      byDefault: 'none',
    }),
  },
  sources: streetSources,

  withOptions(project, given) {
    const stores = given.get('salt-store');
    // A salt store would be of no use to lorries that never refill.
    const refillS = stores.length > 0 ? 60 * REFILL_MINUTES : null;
    return {
      ...project,
      depots: [...project.depots, ...stores],
      vehicleTypes: project.vehicleTypes.map((type) => ({
        ...type,
        reloadS: type.reloadS ?? refillS,
      })),
      jobSettings: {
        ...project.jobSettings,
        spreadRateGm2: given.get('rate'),
        deadlinesS: given.get('deadlines') ?? USUAL.deadlinesS,
      },
    };
  },
});

/** Seconds for each priority, or null for one that has no deadline. */
function parseDeadlines(text: string): (number | null)[] | null {
  const hours = text.split(',').map(Number);
  const isValid =
    hours.length <= USUAL.deadlinesS.length &&
    hours.every((own) => own > 0 && own <= LATEST_DEADLINE_H);
  return isValid
    ? USUAL.deadlinesS.map((_, at) => (at < hours.length ? 3600 * hours[at] : null))
    : null;
}
