import { z } from '../../base/zod';

// The fields of version 3 that its hash or the next step reads. All others pass through.

const amount = z.number().nullable();
const text = z.string();
const span = z.looseObject({ fromS: z.number(), toS: z.number() });
const records = z.array(z.looseObject({}));

const depot = z.looseObject({ hours: span.optional() });

const order = z.looseObject({
  name: text,
  address: text,
  postcode: text,
  location: z.looseObject({}).nullable(),
  weightKg: amount,
  volumeM3: amount,
  fromS: amount,
  toS: amount,
  skills: z.array(text),
});

const vehicleType = z.looseObject({
  id: text,
  count: z.int().min(0).max(1000),
  capacityKg: z.number(),
  capacityM3: amount,
  break: span.nullable(),
  skills: z.array(text),
});

const fleetChange = z.object({
  offRoad: z.array(text),
  counts: z.array(z.object({ typeId: text, count: z.int().min(0).max(1000) })),
});

export const day3Schema = z.looseObject({
  orders: z.array(order),
  offRoad: z.array(text),
  planId: text.nullable(),
  keptPlans: z.array(z.looseObject({ id: text, fleet: fleetChange.nullable() })),
});

export const project3Schema = day3Schema.extend({
  job: text,
  map: z.looseObject({ id: text }).nullable(),
  depots: z.array(depot),
  tips: z.array(depot),
  vehicleTypes: z.array(vehicleType),
  customers: z.array(z.looseObject({ key: text, opensS: amount, closesS: amount })),
  streets: z.array(z.looseObject({ avoid: span.optional() })),
  roadEdits: z.object({ changes: records, turnBans: records, drawnRoads: records }),
  settings: z.looseObject({}),
});

const visit = z.looseObject({
  quantityKg: z.number(),
  onBoardKg: amount,
  fromS: amount,
  toS: amount,
});

const route = z.looseObject({
  capacityKg: z.number(),
  capacityM3: amount,
  loadKg: z.number(),
  loadM3: amount,
  visits: z.array(visit),
});

export const plan3Schema = z.looseObject({
  depot,
  otherDepots: z.array(depot),
  tips: z.array(depot).optional(),
  routes: z.array(route),
});

export type Day3 = z.infer<typeof day3Schema>;
export type Project3 = z.infer<typeof project3Schema>;
export type Plan3 = z.infer<typeof plan3Schema>;
