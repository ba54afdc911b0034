/* eslint-disable prefer-const -- `Kernel` sets these from outside. */

// The vehicle.
export let capacity: f64 = 0;
export let waitingCost: f64 = 0;
export let maxDuration = 0;
export let hasWindows = false;
/** Whether waiting has a cost, or a route a greatest duration. */
export let countsDuration = false;

// The search, as in `model/parameters.ts` and `model/plain-parameters.ts`.
export let meanRemoved: f64 = 0;
export let maxStringLength: f64 = 0;
export let splitRate: f64 = 0;
export let splitEndRate: f64 = 0;
export let wholeRouteRate: f64 = 0;
export let maxUnservedRetried = 0;
export let leastNeighbours = 0;
export let insertionNeighbours = 0;
export let routeEnds = 0;
export let blinkRate: f64 = 0;
export let exchangeRate: f64 = 0;
export let exchangeNeighbours = 0;
export let repairableCost: f64 = 0;
export let repairableLoad: f64 = 0;
export let fullScanRate: f64 = 0;
