export interface VehicleSize {
  /** The most that it may weigh when loaded. */
  weightKg: number;
  heightM: number;
  widthM: number;
  lengthM: number;
}

/** What the rules of the road ask about a vehicle. */
export interface Vehicle extends VehicleSize {
  kind: 'car' | 'van' | 'lorry';
  topSpeedKmh: number;
  /** When it may be on the road, in seconds from midnight. The end may be on the next day. */
  hours: { startS: number; endS: number };
}

const NOON_S = 12 * 3600;

/** For trips that have no time of their own. */
export const CAR: Vehicle = {
  kind: 'car',
  weightKg: 1800,
  heightM: 1.6,
  widthM: 1.8,
  lengthM: 4.5,
  topSpeedKmh: Infinity,
  hours: { startS: NOON_S, endS: NOON_S + 1 },
};

/** Above this, OpenStreetMap's `hgv` applies rather than its `goods`. */
export const HEAVIEST_VAN_KG = 3500;

export const DRIVING_SIDES = ['left', 'right'] as const;
export type DrivingSide = (typeof DRIVING_SIDES)[number];

/** At junctions. A vehicle may always turn round at a dead end, and never between junctions. */
export const U_TURN_POLICIES = ['avoid', 'allow', 'ban'] as const;

/** On which two-way roads a vehicle must stop with the door on its own side. */
export const KERBSIDE_POLICIES = ['never', 'main-roads', 'always'] as const;
export type Kerbside = (typeof KERBSIDE_POLICIES)[number];

/** The planner's say in how every vehicle drives. */
export interface DrivingRules {
  /** Null leaves it to the map. */
  drivingSide: DrivingSide | null;
  uTurns: (typeof U_TURN_POLICIES)[number];
  /** Multiplies every speed, and divides every delay. */
  speedFactor: number;
  /** For work on streets: service roads are a last resort, and turning round on them or on main roads is dear. */
  keepsToStreets?: boolean;
  /** A dead end that is no longer than this is not driven into, and so is no way on. */
  shortCloseM?: number;
}

export const USUAL_RULES: DrivingRules = { drivingSide: null, uTurns: 'avoid', speedFactor: 1 };
