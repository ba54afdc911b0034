/** Every setting of the search. Change one only on the evidence of `npm run bench`. */
export const SEARCH = {
  /** How many tasks an iteration removes, on average. */
  meanRemoved: 10,
  maxStringLength: 10,
  /** The share of strings that keep a block in their middle. */
  splitRate: 0.5,
  /** The chance that such a block stops growing at each further task. */
  splitEndRate: 0.1,
  /** How many unserved tasks near the ruin are offered a place again. */
  maxUnservedRetried: 5,
  /** How far the ruin looks for further routes. */
  ruinNeighbours: 64,
  /** A task is tried beside this many neighbours; windows rule many out, so they need more. */
  insertionNeighbours: 16,
  insertionNeighboursWithWindows: 40,
  blinkRate: 0.01,
  /** The share of iterations that start by exchanging two legs, and how far they look for one. */
  exchangeRate: 0.5,
  exchangeNeighbours: 8,
  /** An exchange may overload a route by this many tasks' mean demand. */
  mendableTasks: 0.5,
  /** Temperatures, as multiples of the starting plan's mean cost per leg. */
  firstTemperature: 1,
  lastTemperature: 0.03,
  /** The share of iterations that should keep every limit. */
  feasibleShare: 0.4,
  /** The factor by which a penalty rises or falls after each batch. */
  penaltyStep: 1.03,
  /** Iterations between changes to the temperature and the penalties. */
  batchSize: 100,
};
