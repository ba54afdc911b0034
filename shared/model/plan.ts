import { z } from '../base/zod';
import { depotSchema } from './fleet-schema';
import { lonLatSchema } from './places';
import { loadSchema, measuresSchema } from './loads';
import { PLAN_AIMS } from './settings-schema';
import { FREQUENCIES } from './street-schema';
import { windowSchema } from './windows';

// These schemas are the stored format: see docs/projects.md before changing one.

/** Null in a plan of an earlier version. */
const figure = z.number().nullable();

/** A short close is not driven into: the crew walks its bins out, or the lorry backs in. One with no bins is skipped. */
export const CLOSE_METHODS = ['walk', 'reverse', 'skip'] as const;
export type CloseMethod = (typeof CLOSE_METHODS)[number];

/** How far along its street's line a pass lies, and which run along the street it is, from 0: there is one for each kerb or lane. */
const streetPieceSchema = z.object({ fromM: z.number(), toM: z.number(), run: z.int() });

const visitSchema = z.object({
  kind: z.enum(['order', 'street', 'renewal', 'break']),
  /** The order's id, or that of a pass of a street, whose own id is the `ref`. A renewal or a break has one of its own. */
  id: z.string(),
  ref: z.string(),
  name: z.string(),
  address: z.string(),
  notes: z.string(),
  /** From 1. Orders at one door share a number, and a renewal or a break has that of the stop before. */
  stop: z.int(),
  lat: z.number(),
  lon: z.number(),
  /** Seconds from midnight at the start of the plan's day. */
  startS: z.number(),
  arrivalS: figure,
  endS: figure,
  /** What is delivered, spread or collected. A tip has what it takes off, and a reload what it puts on. */
  load: loadSchema,
  isCollection: z.boolean(),
  /** When it drives on. */
  onBoard: loadSchema,
  /** Which of its road's directions an order is served from. */
  side: figure,
  /** Where a renewal is. */
  depotId: z.string().nullable(),
  windows: z.array(windowSchema),
  /** When a street must not be worked. */
  avoid: z.array(windowSchema).optional(),
  /** How many stretches come before it. A street lies in the next one. */
  stretch: z.int().optional(),
  /** For a street: the side that is collected or swept, as the driver sees it. */
  kerb: z.enum(['both', 'left', 'right']).optional(),
  properties: z.number().optional(),
  /** Whether the properties were estimated from the length. */
  isEstimate: z.boolean().optional(),
  /** The house numbers that the map has on the sides that are served, in order. */
  houses: z.array(z.int()).optional(),
  hazards: z.string().optional(),
  /** A street's, where the job goes by priority. */
  priority: z.int().optional(),
  /** For a short close, with its length. */
  close: z.object({ method: z.enum(CLOSE_METHODS), lengthM: z.number() }).optional(),
  /** For a pass that is not the whole length of its street. */
  piece: streetPieceSchema.optional(),
  /** As its street has it. */
  splitFrom: z.array(z.string()).optional(),
  /** For an order with a walk to its door, or that is reached by a private road or gate: where the vehicle stops. */
  parking: z.object({ road: z.string(), walkM: z.number(), isPrivate: z.boolean() }).optional(),
});

/** How a stretch is entered. A roundabout is entered, and left by an exit. */
export const TURNS = [
  'straight',
  'keep-left',
  'keep-right',
  'bear-left',
  'bear-right',
  'left',
  'right',
  'sharp-left',
  'sharp-right',
  'u-turn',
  'dead-end',
  'roundabout',
  'exit',
] as const;
export type Turn = (typeof TURNS)[number];

/** What a driver sees at a place. */
const landmarkSchema = z.object({
  name: z.string(),
  /** How far beyond that the place lies, or if negative before it, and what marks the place itself. */
  pastM: z.number().optional(),
  mark: z.string().optional(),
});

/** A part of the drive that is all on one road, and either all served or all travel. */
const stretchSchema = z.object({
  road: z.string(),
  isServed: z.boolean(),
  startsWithUTurn: z.boolean(),
  /** Absent on setting out from a yard, and in a plan of an earlier version. */
  turn: z.enum(TURNS).optional(),
  /** For a turn round: at a place that the planner marked, forced by the map's edge, or else on a trunk or primary road. */
  turnsAt: z.enum(['turning-place', 'map-edge', 'main-road']).optional(),
  /** Which exit of a roundabout, from 1. */
  exit: z.int().optional(),
  /** Whether the roundabout is driven right round before its exits are counted. */
  isAfterLap: z.boolean().optional(),
  /** Where it begins, if work starts, stops or turns there, or the vehicle turns round. */
  landmark: landmarkSchema.optional(),
  /** In place of that in a plan of an earlier version: the side road, if the road itself goes on. */
  junction: z.string().optional(),
  /** Absent for an ordinary road with a name or a number. */
  kind: z.enum(['roundabout', 'slip', 'unnamed']).optional(),
  lengthM: z.number(),
  /** How much of a served stretch is only a gap that the spreader stays on through. */
  runOnM: z.number().optional(),
  /** For a short close. One that is walked or skipped has no length, as the vehicle stands at its mouth. */
  method: z.enum(CLOSE_METHODS).optional(),
  startS: z.number(),
  /** It runs from where the stretch before it ends to this index into the route's path. */
  lastPoint: z.int(),
});

const routeSchema = z.object({
  vehicle: z.string(),
  vehicleId: z.string().nullable(),
  /** The vehicle's place in the fleet, so that it keeps its colour from plan to plan. */
  fleetIndex: figure,
  capacity: loadSchema,
  startS: z.number(),
  durationS: z.number(),
  distanceM: z.number(),
  servedM: z.number(),
  /** The most that is on board at once. */
  peakLoad: loadSchema,
  cost: figure,
  co2Kg: figure,
  /** Its day in the job's cycle, from 1: the first of them, if it is driven on several. */
  day: z.int().optional(),
  /** That of its streets, where they have one. */
  frequency: z.enum(FREQUENCIES).optional(),
  /** At junctions, and at dead ends, where a lorry may have to reverse. */
  uTurnCount: z.int().optional(),
  deadEndCount: z.int().optional(),
  visits: z.array(visitSchema),
  stretches: z.array(stretchSchema),
  path: z.array(lonLatSchema),
});

const reasonSchema = z.enum([
  'capacity',
  'window',
  'shift',
  'skill',
  'unreachable',
  'no-location',
  'fleet',
  'distance',
  'break',
]);

const unservedSchema = z.object({
  id: z.string(),
  ref: z.string(),
  name: z.string(),
  reason: reasonSchema,
  /** What would still keep it out, were that lifted. */
  alsoReasons: z.array(reasonSchema).optional(),
  message: z.string(),
  /** Changes that have each been checked to let it in. */
  remedies: z.array(z.string()),
  /** A point for an order, a line for a street, and nothing for an order with no location. */
  shape: z.array(lonLatSchema),
});

/** A sentence that has a distance in it, in each of the units. */
const wordingSchema = z.object({ km: z.string(), miles: z.string() });

const breachSchema = z.object({
  rule: z.enum([
    'coverage',
    'fleet',
    'capacity',
    'window',
    'shift',
    'driving',
    'skill',
    'distance',
    'break',
    'sequence',
    'goods',
    'frequency',
  ]),
  /** An index into the routes, and the order's or street's id, where they apply. */
  route: z.int().nullable(),
  id: z.string().nullable(),
  message: z.string(),
  wording: wordingSchema.optional(),
});

/** A snapshot: it holds all that is needed to show and print it, whatever becomes of the project. */
export const planSchema = z.object({
  id: z.string(),
  createdAt: z.iso.datetime(),
  job: z.string(),
  /** The project's `inputHash` when it was planned. */
  inputs: z.string(),
  /** Made without a map, from straight lines. */
  isEstimate: z.boolean(),
  measures: measuresSchema,
  /** The first depot, and the rest. */
  depot: depotSchema,
  otherDepots: z.array(depotSchema),
  tips: z.array(depotSchema).optional(),
  /** Where routes have frequencies: the working days in four weeks. */
  cycleDays: z.int().optional(),
  /** For gritting: the rate that its weights are for. */
  spreadRateGm2: z.number().optional(),
  /** For gritting: a bound on any plan's dead running, and what path scanning makes of the same problem. */
  yardsticks: z
    .object({
      leastDeadM: z.number(),
      pathScanning: z.object({ deadM: z.number(), servedM: z.number() }).nullable(),
    })
    .optional(),
  /** If it was made for an aim besides cost: what the cheapest plan that was found came to. */
  cheapest: z
    .object({
      aim: z.enum(PLAN_AIMS),
      cost: z.number(),
      distanceM: z.number(),
      /** Whether a search for least cost found it. If not, it was only passed on the way, and may be far from the cheapest. */
      isSearched: z.boolean().optional(),
      /** Whether locks bound it, as they did the plan. */
      hasLocks: z.boolean().optional(),
    })
    .nullable(),
  distanceM: z.number(),
  durationS: z.number(),
  servedM: z.number(),
  routes: z.array(routeSchema),
  unserved: z.array(unservedSchema),
  breaches: z.array(breachSchema),
  warnings: z.array(z.string()),
  /** For its warnings and its unserved work. */
  wordings: z.array(wordingSchema).optional(),
});

export type Plan = z.infer<typeof planSchema>;
export type PlanRoute = z.infer<typeof routeSchema>;
export type Visit = z.infer<typeof visitSchema>;
export type StreetPiece = z.infer<typeof streetPieceSchema>;
export type Stretch = z.infer<typeof stretchSchema>;
export type Landmark = z.infer<typeof landmarkSchema>;
export type Unserved = z.infer<typeof unservedSchema>;
export type Refusal = Pick<Unserved, 'id' | 'reason' | 'alsoReasons' | 'message'>;
export type Wording = z.infer<typeof wordingSchema>;
export type Breach = z.infer<typeof breachSchema>;
