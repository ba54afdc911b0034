import { oncePerRecord } from '../../base/memo';
import { customerKey } from '../customers';
import type { Migration, Stored } from './migration';
import { day3Schema, plan3Schema, project3Schema } from './version-3';
import type { Day3, Plan3, Project3 } from './version-3';

const MEASURES = [
  { id: 'weight', name: 'Weight', unit: 'kg' },
  { id: 'volume', name: 'Volume', unit: 'm³' },
];

const PLANNING_SETTINGS = 'parkingS serviceS drivingSide uTurns speedFactor kerbside';
const OTHER_SETTINGS = 'units method searchSeconds aim currency';
const JOB_SETTINGS: Record<string, string | undefined> = {
  deliveries: 'collectsLast',
  gritting: 'spreadWidthM spreadRateGm2 spreadingKmh freeRunningKmh deadlinesS',
  refuse: 'kgPerProperty setOutShare liftS collectingKmh propertiesPerKm collectionDays',
};

/** Settings that are new, and that would change the figures of stored plans if they took their defaults. */
const AS_BEFORE: Record<string, Stored | undefined> = {
  gritting: { runOnM: 0 },
  refuse: { walkedM: 0, reversedM: 0, skipsEmptyCloses: false },
};

function picked(from: Stored, keys = ''): Stored {
  const wanted = keys.split(' ');
  return Object.fromEntries(Object.entries(from).filter(([key]) => wanted.includes(key)));
}

function load(weight: number | null, volume: number | null = null): (number | null)[] {
  if (volume !== null) return [weight, volume];
  return weight === null ? [] : [weight];
}

function windows(fromS: number | null, toS: number | null): Stored[] {
  return fromS === null && toS === null ? [] : [{ fromS, toS }];
}

function depot({ hours, ...rest }: Project3['depots'][number]): Stored {
  return { ...rest, hours: hours ? [hours] : [] };
}

function orders(day: Day3): Stored[] {
  return day.orders.map(({ weightKg, volumeM3, fromS, toS, ...rest }) => ({
    ...rest,
    load: load(weightKg, volumeM3),
    windows: windows(fromS, toS),
  }));
}

/** Version 3 had one fleet and one setup for all its days. */
const sharedParts = oncePerRecord((stored: object) => {
  const old = project3Schema.parse(stored);
  const types = old.vehicleTypes.map(({ count, capacityKg, capacityM3, break: due, ...rest }) => ({
    type: { ...rest, capacity: load(capacityKg, capacityM3), breaks: due ? [due] : [] },
    ids: Array.from({ length: count }, (_, at) => `${rest.id}/${at + 1}`),
  }));
  const fleet = {
    vehicleTypes: types.map(({ type }) => type),
    vehicles: types.flatMap(({ ids }) => ids).map((id) => ({ id, driverId: null })),
  };
  const setup = {
    measures: MEASURES,
    depots: old.depots.map(depot),
    tips: old.tips.map(depot),
    customers: old.customers.map(({ opensS, closesS, ...rest }, at) => ({
      ...rest,
      id: `customer-${at + 1}`,
      hours: windows(opensS, closesS),
    })),
    roadEdits: old.roadEdits,
    settings: picked(old.settings, PLANNING_SETTINGS),
    jobSettings: { ...picked(old.settings, JOB_SETTINGS[old.job]), ...AS_BEFORE[old.job] },
  };
  return { old, fleet, setup };
});

function route(old: Plan3['routes'][number]): Stored {
  const { capacityKg, capacityM3, loadKg, loadM3, visits, ...rest } = old;
  return {
    ...rest,
    capacity: load(capacityKg, capacityM3),
    peakLoad: load(loadKg, loadM3),
    visits: visits.map(({ quantityKg, onBoardKg, fromS, toS, ...visit }) => ({
      ...visit,
      load: load(quantityKg),
      onBoard: load(onBoardKg),
      windows: windows(fromS, toS),
    })),
  };
}

/** Lists of loads, windows and breaks; ids for customers and vehicles; a fleet for each day; each job's own settings. */
export const toVersion4: Migration = {
  version: 4,
  project(stored) {
    const { old, fleet, setup } = sharedParts(stored as object);
    return {
      ...old,
      ...fleet,
      ...setup,
      settings: { ...setup.settings, ...picked(old.settings, OTHER_SETTINGS) },
      orders: orders(old),
      streets: old.streets.map(({ avoid, ...rest }) => ({
        ...rest,
        ...(avoid && { avoid: [avoid] }),
      })),
      drivers: [],
      setAside: null,
    };
  },
  plan(stored) {
    const old = plan3Schema.parse(stored);
    return {
      ...old,
      measures: MEASURES,
      depot: depot(old.depot),
      otherDepots: old.otherDepots.map(depot),
      ...(old.tips && { tips: old.tips.map(depot) }),
      routes: old.routes.map(route),
    };
  },
  day(stored, project) {
    const { old, fleet, setup } = sharedParts(project as object);
    const day = day3Schema.parse(stored);
    const keys = new Set(day.orders.map((order) => customerKey(order)));
    const customers = setup.customers.filter(({ key }) => keys.has(key));
    return {
      ...day,
      ...fleet,
      orders: orders(day),
      setup: { ...setup, customers, mapRevision: old.map?.id ?? null },
    };
  },
};
