import { ParallelSavings } from '../heuristics/savings';
import type { SavingsList } from '../heuristics/savings-list';
import { largestVehicleType, tasksOfWays } from '../problem';
import type { Problem } from '../problem';
import type { Random } from '../random';
import type { RouteList } from '../route-list';
import type { Coding } from './genetic-algorithm';

/** By task, the radius of the disc within which it may be moved. */
export interface Zones {
  first: Float64Array;
  mutation: Float64Array;
}

/**
 * Chapter 8: a gene moves a customer, and savings runs on the moved positions. Travel need not be
 * in straight lines: each cost changes by as much as the straight line does.
 */
export class CoordinateCoding implements Coding {
  readonly geneWidth = 2;
  private readonly savings: ParallelSavings;
  private readonly taskOf: Int32Array;
  private readonly depotWay: number;
  /** By link: the part of the true saving that straight lines do not account for. */
  private readonly residue: Float64Array;
  private readonly saving: Float64Array;
  // By way, measured from the depot.
  private readonly x: Float64Array;
  private readonly y: Float64Array;
  private readonly fromDepot: Float64Array;

  constructor(
    problem: Problem,
    private readonly positions: Float64Array,
    private readonly list: SavingsList,
    private readonly zones: Zones,
  ) {
    this.savings = new ParallelSavings(problem, list);
    this.taskOf = tasksOfWays(problem);
    this.depotWay = problem.vehicleTypes[largestVehicleType(problem)].startWay;
    this.x = new Float64Array(this.taskOf.length);
    this.y = new Float64Array(this.taskOf.length);
    this.fromDepot = new Float64Array(this.taskOf.length);
    this.saving = new Float64Array(list.saving.length);
    this.residue = new Float64Array(list.saving.length);
    this.computeSavings(new Float32Array(2 * problem.taskCount));
    this.residue.set(list.saving.map((saving, link) => saving - this.saving[link]));
  }

  drawFirstGene(genes: Float32Array, task: number, random: Random): void {
    drawInDisc(genes, task, this.zones.first[task], random);
  }

  mutateGene(genes: Float32Array, task: number, random: Random): void {
    drawInDisc(genes, task, this.zones.mutation[task], random);
  }

  decode(genes: Float32Array, routes: RouteList): void {
    this.computeSavings(genes);
    this.savings.build(this.saving, routes);
  }

  private computeSavings(genes: Float32Array): void {
    const { x, y, fromDepot, positions, taskOf, saving, residue, depotWay } = this;
    const { fromWay, toWay } = this.list;
    for (let way = 0; way < taskOf.length; way++) {
      x[way] = positions[2 * way] + genes[2 * taskOf[way]] - positions[2 * depotWay];
      y[way] = positions[2 * way + 1] + genes[2 * taskOf[way] + 1] - positions[2 * depotWay + 1];
      fromDepot[way] = Math.sqrt(x[way] * x[way] + y[way] * y[way]);
    }
    for (let link = 0; link < saving.length; link++) {
      const from = fromWay[link];
      const to = toWay[link];
      const dx = x[from] - x[to];
      const dy = y[from] - y[to];
      saving[link] = residue[link] + fromDepot[from] + fromDepot[to] - Math.sqrt(dx * dx + dy * dy);
    }
  }
}

/** A uniform point in a disc around the task's true position (thesis 8.6). */
function drawInDisc(genes: Float32Array, task: number, radius: number, random: Random): void {
  const distance = radius * Math.sqrt(random.fraction());
  const angle = 2 * Math.PI * random.fraction();
  genes[2 * task] = distance * Math.cos(angle);
  genes[2 * task + 1] = distance * Math.sin(angle);
}
