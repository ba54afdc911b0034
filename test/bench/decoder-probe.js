// Bundled and run by decoder.js. Prints GAPS's children a second, and the bytes that each allocates.
import { readFileSync } from 'node:fs';
import { GCProfiler, getHeapStatistics } from 'node:v8';
import { readInstance } from '../../shared/benchmarks/formats/read-instance';
import { instanceProblem } from '../../shared/benchmarks/problems/instance-problem';
import { GAPS_NEIGHBOURS } from '../../shared/solver/methods/methods';
import { defaultTuning } from '../../shared/solver/model/default-tuning';
import { Random } from '../../shared/solver/model/random';
import { CoordinateCoding } from '../../shared/solver/thesis/gaps/coordinate-coding';
import { GeneticAlgorithm } from '../../shared/solver/thesis/gaps/genetic-algorithm';
import { parallelSavings } from '../../shared/solver/thesis/heuristics/savings';
import { TwoOpt } from '../../shared/solver/thesis/improvers/two-opt';

const [path] = process.argv.slice(2);
const problem = instanceProblem(readInstance(path, readFileSync(path)));
const [tuning, random] = [defaultTuning(problem), new Random(1)];
const coding = new CoordinateCoding(problem, tuning, random);
const build = parallelSavings({
  problem,
  view: coding,
  neighbourCount: GAPS_NEIGHBOURS,
  routeShape: 1,
});
const algorithm = new GeneticAlgorithm(
  problem,
  { coding, build, improver: new TwoOpt(problem) },
  tuning,
  random,
);

function breed(children) {
  for (let child = 0; child < children; child++) algorithm.step();
}

const children = Math.round(3_000_000 / problem.taskCount);
breed(children / 2);
const profiler = new GCProfiler();
profiler.start();
const [started, heapBefore] = [performance.now(), getHeapStatistics().used_heap_size];
breed(children);
const [seconds, heapGrowth] = [
  (performance.now() - started) / 1000,
  getHeapStatistics().used_heap_size - heapBefore,
];
const collected = profiler
  .stop()
  .statistics.reduce(
    (bytes, { beforeGC, afterGC }) =>
      bytes + beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
    0,
  );
console.log(
  JSON.stringify({ perSecond: children / seconds, bytesEach: (heapGrowth + collected) / children }),
);
