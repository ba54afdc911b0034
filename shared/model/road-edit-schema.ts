import { z } from '../base/zod';
import { ROAD_DIRECTIONS } from '../roads/edits/road-edits';
import type { RoadEdits } from '../roads/edits/road-edits';
import { lineSchema, lonLatSchema } from './places';

const named = { id: z.string(), name: z.string() };
const limit = z.number().nonnegative().nullable();

export const roadEditsSchema: z.ZodType<RoadEdits> = z.object({
  changes: z.array(
    z.object({
      ...named,
      line: lineSchema,
      access: z.enum(['open', 'closed']).nullable(),
      direction: z.enum(ROAD_DIRECTIONS).nullable(),
      speedKmh: z.number().min(1).nullable(),
      weightKg: limit,
      heightM: limit,
      widthM: limit,
      lengthM: limit,
    }),
  ),
  turnBans: z.array(z.object({ ...named, from: lineSchema, to: lineSchema })),
  drawnRoads: z.array(z.object({ ...named, line: lineSchema })),
  turningPlaces: z.array(z.object({ ...named, at: lonLatSchema })).optional(),
});
