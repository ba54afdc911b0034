import { PathScanning } from '../heuristics/path-scanning';
import { ParallelSavings } from '../heuristics/savings';
import type { SavingsList } from '../heuristics/savings-list';
import { nearestTasks } from '../neighbours';
import { tasksOfWays } from '../problem';
import type { Problem } from '../problem';
import type { Random } from '../random';
import type { Coding } from './genetic-algorithm';

/** A weight changes a cost by up to this share of it (thesis 9.6). */
const WEIGHT_RANGE = 0.5;

function weightCoding(ranges: Float64Array, decode: Coding['decode']): Coding {
  const draw = (genes: Float32Array, task: number, random: Random): void => {
    genes[task] = random.between(-ranges[task], ranges[task]);
  };
  return { geneWidth: 1, drawFirstGene: draw, mutateGene: draw, decode };
}

/**
 * Chapter 9: a gene changes the cost of a street as path scanning's rules see it. Dead running
 * keeps its true cost, which spares finding shortest paths again for every child.
 */
export function weightedPathScanning(problem: Problem): Coding {
  const scanning = new PathScanning(problem);
  const ranges = Float64Array.from(problem.serviceCost, (cost) => WEIGHT_RANGE * cost);
  return weightCoding(ranges, (weights, routes) => scanning.build(weights, routes));
}

/**
 * For customers without coordinates: a gene is added to the cost of every link to its customer.
 * The depot's legs are spared, since the weights would otherwise cancel out of every saving.
 */
export function weightedSavings(problem: Problem, list: SavingsList): Coding {
  const { cost, wayCount, firstWay, taskCount } = problem;
  const { width, items } = nearestTasks(problem, 3);
  const ranges = Float64Array.from({ length: taskCount }, (_, task) => {
    const neighbour = width === 0 ? task : items[(task + 1) * width - 1];
    return WEIGHT_RANGE * cost[firstWay[task] * wayCount + firstWay[neighbour]];
  });
  const savings = new ParallelSavings(problem, list);
  const taskOf = tasksOfWays(problem);
  const saving = new Float64Array(list.saving.length);
  return weightCoding(ranges, (weights, routes) => {
    for (let link = 0; link < saving.length; link++) {
      const added = weights[taskOf[list.fromWay[link]]] + weights[taskOf[list.toWay[link]]];
      saving[link] = list.saving[link] - added;
    }
    savings.build(saving, routes);
  });
}
