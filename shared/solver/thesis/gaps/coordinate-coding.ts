import { largestVehicleType, tasksOfModes } from '../../model/features';
import { positionsOf } from '../../model/layout';
import type { Problem } from '../../model/problem';
import type { Random } from '../../model/random';
import type { Tuning } from '../../model/tuning';
import type { SavingsList } from '../heuristics/savings-list';
import type { Coding } from './coding';
import { apart, PERTURBATION_MODELS } from './perturbation-models';
import type { Perturbation } from './perturbation-models';

/**
 * Chapter 8: a gene moves a task. Travel need not be in straight lines: each cost changes by as
 * much as the straight line does, and a task looks dearer by as much as it moves from the depot.
 */
export class CoordinateCoding implements Coding {
  readonly geneWidth = 2;
  readonly shift: Float32Array;
  drawFirstGene: Perturbation;
  readonly mutateGene: Perturbation;
  private readonly taskOf: Int32Array;
  private readonly depotMode: number;
  // By mode.
  private readonly truePositions: Float64Array;
  private readonly moved: Float64Array;
  private readonly trueFromDepot: Float64Array;
  private readonly fromDepot: Float64Array;

  constructor(
    private readonly problem: Problem,
    private readonly tuning: Tuning,
    random: Random,
  ) {
    const positions = (this.truePositions = positionsOf(problem));
    const context = { problem, positions, tuning };
    this.drawFirstGene = PERTURBATION_MODELS[tuning.firstModel](context, random);
    this.mutateGene = PERTURBATION_MODELS[tuning.mutationModel](context, random);
    this.taskOf = tasksOfModes(problem);
    this.depotMode = problem.vehicleTypes[largestVehicleType(problem)].startMode;
    this.shift = new Float32Array(problem.taskCount);
    this.moved = positions.slice();
    this.trueFromDepot = Float64Array.from(this.taskOf, (_, mode) =>
      apart(positions, mode, this.depotMode),
    );
    this.fromDepot = this.trueFromDepot.slice();
  }

  scaleFirstGenes(scale: number, random: Random): void {
    const { problem, tuning, truePositions: positions } = this;
    const scaled = {
      ...tuning,
      factor: scale * tuning.factor,
      zoneScale: scale * tuning.zoneScale,
    };
    this.drawFirstGene = PERTURBATION_MODELS[tuning.firstModel](
      { problem, positions, tuning: scaled },
      random,
    );
  }

  express(genes: Float32Array): void {
    const { moved, truePositions, taskOf, fromDepot, trueFromDepot, shift } = this;
    for (let mode = 0; mode < taskOf.length; mode++) {
      const task = taskOf[mode];
      moved[2 * mode] = truePositions[2 * mode] + genes[2 * task];
      moved[2 * mode + 1] = truePositions[2 * mode + 1] + genes[2 * task + 1];
      fromDepot[mode] = apart(moved, mode, this.depotMode);
      shift[task] = fromDepot[mode] - trueFromDepot[mode];
    }
  }

  cost(from: number, to: number): number {
    const { cost, modeCount } = this.problem;
    return (
      cost[from * modeCount + to] +
      (apart(this.moved, from, to) - apart(this.truePositions, from, to))
    );
  }

  positions(): Float64Array {
    return this.moved;
  }

  savingsOf({ fromMode, toMode, saving: trueSaving, routeShape }: SavingsList): () => Float64Array {
    const { moved, fromDepot, trueFromDepot, truePositions } = this;
    const trueLines = Float64Array.from(
      fromMode,
      (from, link) =>
        trueFromDepot[from] +
        trueFromDepot[toMode[link]] -
        routeShape * apart(truePositions, from, toMode[link]),
    );
    const saving = new Float64Array(trueSaving.length);
    return () => {
      for (let link = 0; link < saving.length; link++) {
        const from = fromMode[link];
        const to = toMode[link];
        const lines = fromDepot[from] + fromDepot[to] - routeShape * apart(moved, from, to);
        saving[link] = trueSaving[link] + (lines - trueLines[link]);
      }
      return saving;
    };
  }
}
