/** Every setting of the search. Change one only on the evidence of `npm run bench`. */
export const SEARCH = {
  /** How many tasks an iteration removes, on average. Windows need more room, unless trips are short. */
  meanRemoved: 8,
  meanRemovedWithWindows: 12,
  /** A string's greatest length: this, or a share of the mean route, up to that for a plan of one route. */
  maxStringLength: 5,
  stringShare: 0.15,
  soleStringLength: 24,
  /** The share of strings that keep a block in their middle. */
  splitRate: 0.5,
  /** The chance that such a block stops growing at each further task. */
  splitEndRate: 0.1,
  /** The chance that a whole route is removed is this, divided by its size. */
  wholeRouteRate: 0.3,
  /** How many unserved tasks near the ruin are offered a place again. */
  maxUnservedRetried: 10,
  /** The chance that a renewal within a string is removed with it. */
  renewalRemovalRate: 0.75,
  /** How far the ruin looks for further routes. */
  ruinNeighbours: 64,
  /** A task is tried beside this many neighbours; windows rule many out, so they need more. */
  insertionNeighbours: 16,
  insertionNeighboursWithWindows: 40,
  /** Besides the ruined routes, so many others have their ends tried for each task. */
  routeEnds: 4,
  routeEndsWithWindows: 3,
  blinkRate: 0.01,
  /** How many neighbours of a task an exchange of legs looks at. */
  exchangeNeighbours: 8,
  /** An exchange may overload a route by this many tasks' mean demand. */
  mendableTasks: 0.5,
  /** And it may add this many mean legs in cost and other penalties. */
  mendableLegs: 3,
  /** Temperatures, as multiples of the starting plan's mean cost per leg. */
  firstTemperature: 0.8,
  lastTemperature: 0.015,
  /** The temperature's logarithm falls with this power of the progress. */
  coolingPower: 0.65,
  /** Below so many iterations for each task, the first temperature falls, by this power of the shortfall. */
  ampleIterationsPerTask: 4000,
  hastePower: 0.3,
  /** Iterations between changes to the temperature and the penalties. */
  batchSize: 100,

  /** The share of iterations that should keep every limit: where that is only capacity, and otherwise. */
  feasibleShare: 0.27,
  feasibleShareUnderRules: 0.7,
  /**
   * A penalty's step after each batch lets its logarithm travel this far in a run, within these
   * bounds. Swings wreck a cold plan, so a long run takes small steps.
   */
  penaltyRange: 40,
  leastPenaltyStep: 1.008,
  mostPenaltyStep: 2,
  /** The factor by which it rises once no iteration has kept the limit for so many batches. */
  penaltyLeap: 1.2,
  shortPatience: 30,
  longPatience: 400,
  /** The least price, in mean legs, of one task's overload and of a middling excess over a rule. */
  leastOverloadLegs: 2,
  leastExcessLegs: 2,

  /** The share of the time that GAPS has for the first plan. */
  gapsShare: 0.02,
  /** Annealing starts again after so many iterations for each pair of tasks, at this share of the first temperature. */
  runIterationsPerPair: 40,
  leastRunIterations: 10000,
  reheat: 0.8,

  /** A part has this many tasks, or more if it needs them for so many routes. */
  tasksInPart: 450,
  /** A problem is searched in parts if it has more tasks than so many parts. */
  leastParts: 3.5,

  leastRoutesInPart: 6,
  /** A part may be this many times as large, if the parts then cover the whole plan. */
  partStretch: 1.5,
  /** A route may seem this share further from an area's centre than it is, which varies the areas. */
  areaBlur: 0.5,
  /** From this size on, a team shares out parts. Below it, racing and then regrouping the winner does better. */
  leastSharedTasks: 700,
  /** A part is searched for so many iterations, unless that would leave too few rounds. */
  roundIterations: 14000,
  leastRounds: 30,
  /** But never for fewer than this for each cell of its matrix, which takes time to fill. */
  roundIterationsPerLeg: 0.05,
  /** From this share of the budget on, a round hands on its best plan, not its latest. */
  keepsBestFrom: 0.9,

  /** Regrouping has the iterations beyond so many for each way, up to this share of them all. */
  regroupFrom: 5200,
  mostRegroupShare: 0.55,
  /** A group has this many tasks, or more if it needs them for so many routes. */
  tasksInGroup: 110,
  routesInGroup: 4,

  /** It is annealed for so long, from this temperature. */
  groupIterationsPerTask: 700,
  groupTemperature: 0.5,
};
