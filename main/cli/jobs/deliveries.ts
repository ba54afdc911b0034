import { MAX_AMOUNT, VOLUME, withAmount } from '../../../shared/model/loads';
import { parseSkills } from '../../../shared/model/orders';
import { optional } from '../options/option';
import { missing } from '../options/usage-error';
import { positive, TEXT } from '../options/value-types';
import { defineJob } from './cli-job';
import { ORDERS_OPTION } from './shared-options';

export const deliveries = defineJob({
  usage: ['[--map FILE] --orders FILE --depot LAT,LON'],
  options: {
    ...ORDERS_OPTION,
    volume: optional({
      placeholder: 'M3',
      type: positive(MAX_AMOUNT),
      help: 'The volume that a vehicle holds.',
      byDefault: 'no limit',
    }),
    skills: optional({
      placeholder: 'NAMES',
      type: TEXT,
      help: 'What the vehicles have that orders may need, such as crane.',
      byDefault: 'none',
    }),
  },

  sources(given) {
    const ordersPath = given.get('orders') ?? missing('orders');
    return { mainPath: ordersPath, ordersPath, layerPath: null, classes: [] };
  },

  withOptions: (project, given) => ({
    ...project,
    vehicleTypes: project.vehicleTypes.map((type) => ({
      ...type,
      capacity: withAmount(type.capacity, VOLUME, given.get('volume')),
      skills: parseSkills(given.get('skills') ?? ''),
    })),
  }),
});
