import { oncePerRecord } from '../base/memo';
import type { z } from '../base/zod';
import type { RoadClass } from '../roads/road-classes';
import type { Lanes } from '../roads/road-map';
import type { Aim } from '../solver/model/problem';
import type { VehicleTypeSpec } from './fleet-schema';
import type { Load, Measure } from './loads';
import type { Plan } from './plan';
import type { Project } from './project';
import type { JobSettings, PlanAim } from './settings-schema';
import type { Street, StreetDetails, StreetSides } from './street-schema';

/** What a job calls its things, so that every screen and sheet uses the same word. */
export interface JobWords {
  route: string;
  routes: string;
  Route: string;
  Routes: string;
  /** What the size of the fleet is counted in. */
  fleet: [one: string, several: string];
  /** Work at one place. */
  order: string;
  /** The step that holds the work, and what is in it. */
  WorkStep: string;
  work: string;
  serve: string;
  served: string;
  Serving: string;
  Load: string;
  /** Going back for more, or to empty. */
  Renewal: string;
}

/** What a job does at points. */
export interface OrderWork {
  /** Whether each order is a delivery or a collection, with a priority. If not, all are collected, and come first. */
  hasKinds: boolean;
  /** Whether a route makes all its deliveries before it collects. */
  collectsLast(project: Project): boolean;
}

/** What one pass along a stretch of a street comes to. */
export interface PassWork {
  properties: number;
  weightKg: number;
  /** Of the measures that follow weight, if it has any. */
  otherAmounts?: Load;
  /** Time spent standing, besides the drive. */
  handlingS: number;
}

export const MOST_DETOUR_M = 100_000;

/** What crews ask of their routes. Each length is how far it is worth driving to spare them that. */
export interface Workability {
  /** A street being shared with one more route. */
  splitM: number;
  /** A street being left half done for an hour. */
  absenceM: number;
  /** Breaking off work to travel, and starting again. */
  interruptionM: number;
  /** Whether a roundabout is worked in one lap, by the route that has its approaches. */
  lapsRoundabouts: boolean;
}

/** What a job does along streets. */
export interface StreetWork {
  /** The details that the planner can give a street, besides notes, hazards, narrowness and times to avoid. */
  details: (keyof StreetDetails)[];
  /** A detail that is set to its value here is not stored. Some depend on the street. */
  usualDetails(project: Project, street?: Street): StreetDetails;
  /** For a layer that gives its streets no class. */
  roadClass: RoadClass;
  /** Whether the work is at the kerb, so that sheets name the side and count the properties. */
  servesProperties: boolean;
  /** Whether passes follow a kerb or a lane, so that a street is worked in each direction apart. */
  keepsToLanes?: boolean;
  /** Whether each kerb takes a pass of its own, which sheets then name. */
  worksEachKerb?: boolean;
  /** Whether each priority is cleared before the next, and as soon as the fleet can. */
  goesByPriority?: boolean;
  /** Set if the work neither fills nor empties a vehicle. */
  isWithoutLoad?: boolean;
  workingKmh(project: Project): number;
  /** One entry for each pass. Sides are as seen along the street's line, and directions as along the map's. */
  passes(street: Street, isTwoWay: boolean, lanes?: Lanes): PassSide[];
  /** For one of `passCount` passes along `lengthM`, which is `share` of the street. */
  workOf(
    street: Street,
    stretch: { lengthM: number; share: number; passCount: number },
    project: Project,
  ): PassWork;
  /** A dead end that is no longer than this is not driven into: its work is done on foot. */
  walkedM?(project: Project): number;
  /** One that is no longer than this is reversed into. */
  reversedM?(project: Project): number;
  /** Whether a dead end where there is nothing to do is left out of the drive. */
  skipsEmptyCloses?(project: Project): boolean;
  /** Work goes on through a gap that is no longer than this, and uses its load as it does. */
  runOnM?(project: Project): number;
  /** Under any aim but least cost. */
  workability(project: Project): Workability;
  /** How soon after the first shift starts it must be done. */
  deadlineS(street: Street, project: Project): number | null;
}

export type PassSide = Exclude<StreetSides, 'each'> | 'forward' | 'backward';

/** How the search is set up for a job. */
export interface JobSearch {
  /** How long a vehicle will drive to avoid a U-turn. */
  uTurnS: number;
  /** Added to every aim but least cost. */
  standingAims: Aim[];
  /** Whether even work is shared among all the vehicles, rather than those that the cheapest plan needs. */
  sharesAmongAll: boolean;
  /** Whether an early finish is that of the last task, rather than of the way home. */
  finishesAtLastTask: boolean;
  /** Whether a plan's dead running is set beside a lower bound and a textbook method's. */
  hasYardsticks: boolean;
}

/** What the model and the planning need to know of a job. Code asks this, and never which job it is. */
export interface Job {
  /** As projects store it. */
  id: string;
  words: JobWords;
  /** The aims that suit it, with their names in its words. The first is a new project's. */
  aims: [aim: PlanAim, name: string][];
  /** Its own settings. Each has a default. */
  settingsSchema: z.ZodType<JobSettings>;
  defaults: {
    vehicleType: VehicleTypeSpec;
    vehicleCount: number;
    serviceS: number;
    /** Besides the standard ones. */
    measures?: Measure[];
  };
  /** Null where the job has no such work. */
  orders: OrderWork | null;
  streets: StreetWork | null;
  /** Whether a vehicle fills up as it works, empties at a tip, and goes home empty. If not, it loads at a depot. */
  usesTips: boolean;
  /** Whether a project has dated days. If not, its routes are worked again and again. */
  hasCalendar: boolean;
  /** The number of days in which each route is worked once, or as often as its frequency says. Null if routes have no days. */
  cycleDays(project: Project): number | null;
  /** Null for the usual speed of a vehicle of that weight. */
  topSpeedKmh(project: Project): number | null;
  search: JobSearch;
  /** What a plan records of the job's settings, so that it can be read whatever becomes of them. */
  planFacts(project: Project): Pick<Plan, 'cycleDays' | 'spreadRateGm2'>;
}

export function hasLoad({ streets }: Job): boolean {
  return !streets?.isWithoutLoad;
}

/** Reads a job's own settings from its projects, with their types. */
export function settingsReader<Own>(
  schema: z.ZodType<Own>,
): (project: Pick<Project, 'jobSettings'>) => Own {
  const read = oncePerRecord((stored: JobSettings) => schema.parse(stored));
  return ({ jobSettings }) => read(jobSettings);
}
