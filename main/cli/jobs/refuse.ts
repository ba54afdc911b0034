import { refuseSettingsSchema } from '../../../shared/jobs/refuse/settings';
import { MAX_COLLECTION_DAYS } from '../../../shared/model/street-schema';
import { defaulted } from '../options/option';
import { whole } from '../options/value-types';
import { defineJob } from './cli-job';
import { ORDERS_OPTION, STREET_OPTIONS, streetSources, TIP_OPTION } from './shared-options';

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
      byDefault: refuseSettingsSchema.parse({}).collectionDays,
    }),
  },

  sources: (given, mapPath) => ({
    ...streetSources(given, mapPath),
    ordersPath: given.get('orders'),
  }),

  withOptions: (project, given) => ({
    ...project,
    tips: given.get('tip'),
    jobSettings: { ...project.jobSettings, collectionDays: given.get('days') },
  }),
});
