/** Where the search of a plain problem differs from `SEARCH`. */
export const PLAIN_SEARCH = {
  meanRemoved: 8,
  maxStringLength: 5,
  ruinNeighbours: 64,
  wholeRouteRate: 0.3,
  /** A task is tried beside at least the first number of neighbours, and up to the second while they are near enough. */
  leastNeighbours: 5,
  insertionNeighbours: 24,
  /** The share of insertions that try every place in the plan. At 1, the neighbours are not tried first. */
  fullScanRate: 0.25,
  /** The share of iterations that start by exchanging legs. */
  exchangeRate: 0.7,
  exchangeNeighbours: 12,
  /** With windows an exchange may add this many mean legs, and otherwise what the temperature allows. */
  repairableLegs: 0,
  repairableTasks: 1,
  /** The first and last temperatures, as multiples of the usual. */
  firstHeat: 1,
  lastHeat: 1,
  /** The temperature at a task follows this power of the spacing of the tasks around it. */
  localHeat: 0.5,
  feasibleShare: 0.27,
  /** An overload among full routes takes long to shed, so its penalty stays high, and takes this power of the usual step. */
  leastOverloadLegs: 8,
  penaltyPace: 0.5,
  /** From this many iterations for each task there is a population. Its size squared is those over `iterationsPerPair`. */
  populationFrom: 16000,
  iterationsPerPair: 200,
  /** How many times as long an iteration takes as the budget assumes. */
  slowness: 1,
};

export type PlainSettings = typeof PLAIN_SEARCH;

export const LONG_ROUTE_SEARCH: PlainSettings = {
  ...PLAIN_SEARCH,
  exchangeRate: 0.8,
  exchangeNeighbours: 16,
  repairableTasks: 1.2,
  firstHeat: 1.8,
  lastHeat: 0.55,
  leastOverloadLegs: 50,
};

/** Networks of streets with more modes than this do better with the general search. */
export const MOST_ARC_MODES = 1000;

export const WINDOW_SEARCH: PlainSettings = {
  ...PLAIN_SEARCH,
  meanRemoved: 10,
  maxStringLength: 10,
  ruinNeighbours: 100,
  wholeRouteRate: 0.1,
  fullScanRate: 1,
  exchangeRate: 0.4,
  exchangeNeighbours: 10,
  repairableLegs: 0.6,
  repairableTasks: 0.4,
  firstHeat: 5,
  lastHeat: 1.5,
  localHeat: 0,
  feasibleShare: 0.3,
  leastOverloadLegs: 0.1,
  populationFrom: 1500,
  iterationsPerPair: 20,
  slowness: 2.5,
};

/** With windows and more modes than this, a scan of every place is too slow to make each time. */
export const MOST_MODES_SCANNED = 700;

export const LARGE_WINDOW_SEARCH: PlainSettings = {
  ...WINDOW_SEARCH,
  leastNeighbours: 10,
  insertionNeighbours: 40,
  fullScanRate: 0.02,
  exchangeRate: 0.8,
  exchangeNeighbours: 20,
  repairableLegs: 2,
  repairableTasks: 1.5,
  firstHeat: 10,
  populationFrom: 8000,
  iterationsPerPair: 200,
  slowness: 5,
};

export const POPULATION = {
  largest: 40,
  /** The share of the time that goes to annealing the first members. */
  foundingShare: 0.4,
  /** Members differ in more than this share of their legs, which falls to `leastSpacing` over the run. */
  spacing: 0.2,
  leastSpacing: 0.005,
  /** A child takes up to this many routes from its second parent, and is annealed where that has disturbed it. */
  mostRoutesGiven: 8,
  repair: { iterationsPerTask: 6, hot: 0.04, cold: 0.02 },
  /** This share of the children instead have so many neighbouring tasks annealed afresh. */
  mutationRate: 0.04,
  tasksMutated: 40,
  mutation: { iterationsPerTask: 200, hot: 0.5, cold: 0.02 },
  /** How many times the workers pool their members. */
  meetings: 6,
};
