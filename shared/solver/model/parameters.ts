/**
 * Every setting of the search but the shares in `MOVES` and those in `plain-parameters.ts`. Change one only on the evidence of `npm
 * run bench`.
 */
export const SEARCH = {
  /**
   * How many tasks an iteration removes, on average. With windows more must go before any can move,
   * unless there are renewals.
   */
  meanRemoved: 8,
  meanRemovedWithWindows: 12,
  /**
   * The longest string is the greatest of `maxStringLength`, `stringShare` of the mean route, and
   * `soleStringLength` divided by the number of routes.
   */
  maxStringLength: 5,
  stringShare: 0.15,
  soleStringLength: 24,
  /** The share of strings that keep a block in their middle. */
  splitRate: 0.5,
  /** The chance that such a block stops growing at each further task. */
  splitEndRate: 0.1,
  /** The chance that a whole route is removed is this, divided by its size. */
  wholeRouteRate: 0.3,
  /** The chance that the first task's groups are removed whole, if they have no more tasks than that. */
  groupRemovalRate: 0.5,
  largestGroupRemoved: 12,
  /** How many unserved tasks near the ruin are offered a place again. */
  maxUnservedRetried: 10,
  /** The chance that a renewal within a string is removed with it. */
  renewalRemovalRate: 0.75,
  /** How many of a task's neighbours the ruin looks at to find further routes. */
  ruinNeighbours: 64,
  /** A task is tried beside this many neighbours; windows rule many out, so they need more. */
  insertionNeighbours: 16,
  insertionNeighboursWithWindows: 40,
  /** Besides the ruined routes, this many others have their ends tried for each task. */
  routeEnds: 4,
  routeEndsWithWindows: 3,
  /** The share of good places that an insertion overlooks, which varies the results. */
  blinkRate: 0.01,
  /** How many neighbours of a task an exchange of legs looks at. */
  exchangeNeighbours: 8,
  /** A move may overload a route by this many tasks' mean demand, for ruin and recreate to repair. */
  repairableTasks: 0.5,
  /** And it may add this many mean legs in cost and other penalties. */
  repairableLegs: 3,
  /** Temperatures, as multiples of the starting plan's mean cost per leg. */
  firstTemperature: 0.8,
  lastTemperature: 0.015,
  /** The temperature's logarithm falls with this power of the progress. */
  coolingPower: 0.65,
  /**
   * With fewer iterations for each task than this, the first temperature is scaled by their ratio
   * to `shortRunPower`.
   */
  ampleIterationsPerTask: 4000,
  shortRunPower: 0.3,
  /** Iterations between changes to the temperature and the penalties. */
  batchSize: 100,

  /**
   * The share of iterations that should keep every limit: where capacity is the only limit, and
   * where there are others.
   */
  feasibleShare: 0.27,
  feasibleShareUnderRules: 0.7,
  /**
   * A penalty changes after each batch by a factor, between these bounds, that lets its logarithm
   * move by `penaltyRange` over a run. Large steps would spoil a nearly settled plan, so a long run
   * takes small ones.
   */
  penaltyRange: 40,
  leastPenaltyStep: 1.008,
  mostPenaltyStep: 2,
  /**
   * The factor by which a penalty rises once its limit has been broken throughout `shortPatience`
   * or `longPatience` batches.
   */
  penaltyLeap: 1.2,
  shortPatience: 30,
  longPatience: 400,
  /** The least price, in mean legs, of one task's overload and of one `unit` of a rule's excess. */
  leastOverloadLegs: 2,
  leastExcessLegs: 2,

  /** How many times as long an iteration takes on streets that have aims. */
  shapedStreetsSlowness: 10,

  /** The share of the time that GAPS has for the first plan. */
  gapsShare: 0.02,
  /** Under `findsCheapest`, the search for least cost adds this share to the time. */
  cheapestShare: 0.3,
  /**
   * Annealing restarts after this many iterations for each pair of tasks, at `reheat` times the
   * first temperature.
   */
  runIterationsPerPair: 40,
  leastRunIterations: 10000,
  reheat: 0.8,

  /**
   * A subproblem has this many tasks, or more if it needs them for `leastRoutesInSubproblem`
   * routes.
   */
  tasksInSubproblem: 450,
  /** A problem with more tasks than this many subproblems is searched a subproblem at a time. */
  leastSubproblems: 3.5,
  leastRoutesInSubproblem: 6,
  /** Routes of a large problem are long from this many tasks on. Under a load alone, they are cut into paths. */
  longRoute: 30,
  /** A subproblem may be this many times as large, if the subproblems then cover the whole plan. */
  subproblemStretch: 1.5,
  /** A route may seem this share further from an area's centre than it is, which varies the areas. */
  areaBlur: 0.5,
  /**
   * From this size on, each worker takes its own subproblem. Below it, all search the whole plan
   * and regroup the best, which does better.
   */
  leastSharedTasks: 700,
  /**
   * A subproblem is searched for this many iterations, unless that would leave fewer than
   * `leastEpochs`.
   */
  epochIterations: 14000,
  leastEpochs: 30,
  /** The kernel makes this many times as many, since it is quicker and setting it up is not. */
  plainEpochFactor: 2,
  /** But never for fewer than this for each cell of its matrix, which takes time to fill. */
  epochIterationsPerLeg: 0.05,
  /** From this share of the budget on, an epoch hands on its best plan, not its latest. */
  keepsBestFrom: 0.9,

  /**
   * Regrouping gets the iterations beyond this many for each mode, up to `mostRegroupShare` of them
   * all.
   */
  regroupFrom: 5200,
  mostRegroupShare: 0.55,
  /** A group has this many tasks, or more if it needs them for `routesInGroup` routes. */
  tasksInGroup: 110,
  routesInGroup: 4,
  /** A group is annealed for this many iterations for each task, from `groupTemperature`. */
  groupIterationsPerTask: 700,
  groupTemperature: 0.5,
};
