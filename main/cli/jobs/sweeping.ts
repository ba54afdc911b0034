import { USUAL_TANK_L, WATER } from '../../../shared/jobs/sweeping/job';
import {
  MAX_PER_KM,
  MAX_WORKING_DAYS,
  sweepingSettingsSchema,
} from '../../../shared/jobs/sweeping/settings';
import { MAX_AMOUNT, withAmount } from '../../../shared/model/loads';
import { FREQUENCIES } from '../../../shared/model/street-schema';
import { defaulted, optional } from '../options/option';
import { between, oneOf, positive, whole } from '../options/value-types';
import { defineJob } from './cli-job';
import { STREET_OPTIONS, streetSources, TIP_OPTION } from './shared-options';

const USUAL = sweepingSettingsSchema.parse({});

export const sweeping = defineJob({
  usage: [
    '--service sweeping --map FILE --roads CLASSES --depot LAT,LON',
    '--service sweeping [--map FILE] --streets FILE --depot LAT,LON',
  ],
  options: {
    ...STREET_OPTIONS,
    ...TIP_OPTION,
    frequency: optional({
      placeholder: 'OFTEN',
      type: oneOf(FREQUENCIES),
      help: 'How often a street is swept, unless its layer says.',
      byDefault: `${USUAL.mainFrequency} on main roads, and ${USUAL.otherFrequency} on the rest`,
    }),
    'main-frequency': optional({
      placeholder: 'OFTEN',
      type: oneOf(FREQUENCIES),
      help: 'The same, for tertiary roads and above only.',
    }),
    'working-days': defaulted({
      placeholder: 'N',
      type: whole(1, MAX_WORKING_DAYS),
      help: 'In a week, from Monday. --vehicles counts the routes of all the days.',
      byDefault: USUAL.workingDays,
    }),
    tank: defaulted({
      placeholder: 'LITRES',
      type: positive(MAX_AMOUNT),
      help: 'The water that a sweeper holds. It is filled at each tip. --capacity is the hopper.',
      byDefault: USUAL_TANK_L,
    }),
    water: defaulted({
      placeholder: 'L/KM',
      type: between(0, MAX_PER_KM),
      help: 'The water used on a kilometre of kerb.',
      byDefault: USUAL.waterLPerKm,
    }),
    sweepings: defaulted({
      placeholder: 'KG/KM',
      type: between(0, MAX_PER_KM),
      help: 'What is picked up from a kilometre of kerb.',
      byDefault: USUAL.sweepingsKgPerKm,
    }),
  },
  sources: streetSources,

  withOptions: (project, given) => ({
    ...project,
    tips: given.get('tip'),
    vehicleTypes: project.vehicleTypes.map((type) => ({
      ...type,
      capacity: withAmount(type.capacity, WATER, given.get('tank')),
    })),
    jobSettings: {
      ...project.jobSettings,
      mainFrequency: given.get('main-frequency') ?? given.get('frequency') ?? USUAL.mainFrequency,
      otherFrequency: given.get('frequency') ?? USUAL.otherFrequency,
      workingDays: given.get('working-days'),
      waterLPerKm: given.get('water'),
      sweepingsKgPerKm: given.get('sweepings'),
    },
  }),
});
