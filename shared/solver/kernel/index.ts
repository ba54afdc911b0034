// What `Kernel` sees of the module. This folder is AssemblyScript: see "The kernel" in docs/method.md.
export {
  addRoute,
  addTasks,
  anneal,
  bestCost,
  bestNext,
  bestSkipCost,
  clear,
  heat,
  incoming,
  latestCost,
  latestNext,
  seeds,
} from './annealing';
export { setLoadPenalty } from './plan';
export { seedRandom } from './random';
export * from './settings';
export {
  complete,
  cost,
  demand,
  earliest,
  firstMode,
  latest,
  neighbourCost,
  neighbours,
  opposite,
  ranks,
  resize,
  separateTravel,
  service,
  serviceCost,
  skipCost,
  stride,
  taskOf,
  travel,
} from './tables';
