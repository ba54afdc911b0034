import { z } from '../../base/zod';
import { filled } from './migration';
import type { Migration } from './migration';

const nulls = (...keys: string[]): Record<string, null> =>
  Object.fromEntries(keys.map((key) => [key, null]));

export const VERSION_3_STREET_SETTINGS = {
  freeRunningKmh: 55,
  deadlinesS: [null, null, null],
  kgPerProperty: 15,
  setOutShare: 0.88,
  liftS: 12,
  collectingKmh: 8,
  propertiesPerKm: 100,
  collectionDays: 5,
};

const DAY = {
  date: null,
  heldRows: [],
  offRoad: [],
  locks: { routes: [], pins: [] },
  keptPlans: [],
};

const depot = filled({ hasGoods: true });

const orders = z.array(
  filled({
    ...nulls('volumeM3', 'worth', 'readyS', 'handedOverS', 'present', 'partOf'),
    isCollection: false,
    priority: 'normal',
    skills: [],
  }),
);

const vehicleType = filled({
  ...nulls('capacityM3', 'break', 'maxDurationS', 'maxDistanceM', 'startDepotId', 'endDepotId'),
  ...nulls('reloadS', 'costPerDay', 'costPerKm', 'costPerHour', 'co2GPerKm'),
  skills: [],
  endsAtLastStop: false,
});

const project = filled(
  { ...DAY, otherDays: [], customers: [], columnChoices: [] },
  {
    depots: z.array(depot),
    tips: z.array(depot).default([]),
    vehicleTypes: z.array(vehicleType),
    orders,
    settings: filled({
      aim: 'cost',
      currency: '£',
      parkingS: 0,
      collectsLast: false,
      ...VERSION_3_STREET_SETTINGS,
    }),
  },
);

const visit = filled({
  ...nulls('arrivalS', 'endS', 'onBoardKg', 'side', 'depotId'),
  isCollection: false,
});

const route = filled(nulls('vehicleId', 'fleetIndex', 'capacityM3', 'loadM3', 'cost', 'co2Kg'), {
  visits: z.array(visit),
});

const plan = filled(
  { cheapest: null },
  {
    depot,
    otherDepots: z.array(depot).default([]),
    tips: z.array(depot).optional(),
    routes: z.array(route),
    unserved: z.array(filled({ remedies: [] })),
  },
);

const day = filled(DAY, { orders });

/** Days, locks, the customer book, refuse, plans' costs, and rules beyond weight and time. */
export const toVersion3: Migration = {
  version: 3,
  project: (stored) => project.parse(stored),
  plan: (stored) => plan.parse(stored),
  day: (stored) => day.parse(stored),
};
