import { HOUR_S } from '../../base/units';
import { AIM_NAMES } from '../../model/aims';
import type { Job } from '../../model/job';
import { deliverySettings, deliverySettingsSchema } from './settings';

export const DELIVERY_JOB: Job = {
  id: 'deliveries',
  words: {
    route: 'route',
    routes: 'routes',
    Route: 'Route',
    Routes: 'Routes',
    fleet: ['vehicle', 'vehicles'],
    order: 'order',
    WorkStep: 'Customers',
    work: 'orders',
    serve: 'serve',
    served: 'served',
    Serving: 'Serving',
    Load: 'Weight',
    Renewal: 'Reload',
  },
  aims: [
    ['cost', AIM_NAMES.cost],
    ['vehicles', AIM_NAMES.vehicles],
    ['even', AIM_NAMES.even],
    ['compact', AIM_NAMES.compact],
    ['finish', AIM_NAMES.finish],
  ],
  settingsSchema: deliverySettingsSchema,
  defaults: {
    vehicleType: { name: 'Van', capacity: [1200], shiftStartS: 7 * HOUR_S, shiftEndS: 17 * HOUR_S },
    vehicleCount: 4,
    serviceS: 300,
  },
  orders: { hasKinds: true, collectsLast: (project) => deliverySettings(project).collectsLast },
  streets: null,
  usesTips: false,
  hasCalendar: true,
  cycleDays: () => null,
  topSpeedKmh: () => null,
  search: {
    uTurnS: 120,
    standingAims: [],
    sharesAmongAll: true,
    finishesAtLastTask: false,
    hasYardsticks: false,
  },
  planFacts: () => ({}),
};
