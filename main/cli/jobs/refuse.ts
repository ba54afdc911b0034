import { MOST_CLOSE_M, refuseSettingsSchema } from '../../../shared/jobs/refuse/settings';
import { MOST_DETOUR_M } from '../../../shared/model/job';
import { MAX_COLLECTION_DAYS } from '../../../shared/model/street-schema';
import { defaulted } from '../options/option';
import { whole } from '../options/value-types';
import { defineJob } from './cli-job';
import {
  lengthOption,
  ORDERS_OPTION,
  SPLIT_COST_OPTION,
  STREET_OPTIONS,
  streetSources,
  TIP_OPTION,
} from './shared-options';

const USUAL = refuseSettingsSchema.parse({});

export const refuse = defineJob({
  usage: [
    '--service refuse --map FILE --roads CLASSES --depot LAT,LON',
    '--service refuse [--map FILE] --streets FILE --depot LAT,LON',
  ],
  options: {
    ...STREET_OPTIONS,
    ...ORDERS_OPTION,
    ...TIP_OPTION,
    days: defaulted({
      placeholder: 'N',
      type: whole(1, MAX_COLLECTION_DAYS),
      help: 'The collection days. --vehicles counts the rounds of all of them.',
      byDefault: USUAL.collectionDays,
    }),
    walk: lengthOption('The longest close whose bins are walked out.', USUAL.walkedM, MOST_CLOSE_M),
    reverse: lengthOption(
      'The longest close that is reversed into.',
      USUAL.reversedM,
      MOST_CLOSE_M,
    ),
    'split-cost': SPLIT_COST_OPTION,
    'absence-cost': lengthOption(
      'How far it is worth driving not to leave a street half done for an hour.',
      USUAL.absenceM,
      MOST_DETOUR_M,
    ),
  },

  sources: (given, mapPath) => ({
    ...streetSources(given, mapPath),
    ordersPath: given.get('orders'),
  }),

  withOptions: (project, given) => ({
    ...project,
    tips: given.get('tip'),
    jobSettings: {
      ...project.jobSettings,
      collectionDays: given.get('days'),
      walkedM: given.get('walk'),
      reversedM: given.get('reverse'),
      splitM: given.get('split-cost') ?? USUAL.splitM,
      absenceM: given.get('absence-cost'),
    },
  }),
});
