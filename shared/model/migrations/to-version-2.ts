import { z } from '../../base/zod';
import { filled } from './migration';
import type { Migration } from './migration';

const project = filled(
  { roadEdits: { changes: [], turnBans: [], drawnRoads: [] }, addressCorrections: [] },
  {
    vehicleTypes: z.array(filled({ weightKg: null, heightM: null, widthM: null, lengthM: null })),
    orders: z.array(filled({ confidence: null })),
    settings: filled({ drivingSide: null, uTurns: 'avoid', speedFactor: 1, kerbside: 'never' }),
  },
);

const day = filled({}, { orders: z.array(filled({ confidence: null })) });

/** Vehicle sizes, driving settings, road edits and addresses that were looked up. */
export const toVersion2: Migration = {
  version: 2,
  project: (stored) => project.parse(stored),
  plan: (stored) => filled({}).parse(stored),
  day: (stored) => day.parse(stored),
};
