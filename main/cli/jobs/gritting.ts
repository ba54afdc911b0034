import { grittingSettingsSchema, MOST_RUN_ON_M } from '../../../shared/jobs/gritting/settings';
import { MOST_DETOUR_M } from '../../../shared/model/job';
import { defaulted } from '../options/option';
import { positive } from '../options/value-types';
import { defineJob } from './cli-job';
import {
  DEADLINES_OPTION,
  lengthOption,
  sitesOption,
  SPLIT_COST_OPTION,
  STREET_OPTIONS,
  streetSources,
} from './shared-options';

const USUAL = grittingSettingsSchema.parse({});
const REFILL_MINUTES = 15;
export const SPREAD_RATE = positive(1000);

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
    'run-on': lengthOption(
      'The longest gap that the spreader stays on through.',
      USUAL.runOnM,
      MOST_RUN_ON_M,
    ),
    'switch-cost': lengthOption(
      'How far it is worth driving to spare one spread.',
      USUAL.switchM,
      MOST_DETOUR_M,
    ),
    'split-cost': SPLIT_COST_OPTION,
    ...DEADLINES_OPTION,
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
        runOnM: given.get('run-on'),
        switchM: given.get('switch-cost'),
        splitM: given.get('split-cost') ?? USUAL.splitM,
        deadlinesS: given.get('deadlines') ?? USUAL.deadlinesS,
      },
    };
  },
});
