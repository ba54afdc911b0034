import { sumBy } from '../../../base/collections';
import { selectNearest } from '../../model/neighbours';
import type { Problem } from '../../model/problem';
import { allModes, costTable } from '../../model/travel/tables';

const RECENTRINGS = 5;
const SWEEPS = 3;
const NEIGHBOURS = 6;

/**
 * Cuts tasks into compact districts of equal weight. It halves the plane again and again, and then
 * redraws each border by the cost of travel to the two centres, so that borders follow barriers
 * to travel. Every step keeps the weights equal.
 */
export class Partition {
  constructor(
    private readonly problem: Problem,
    private readonly positions: Float64Array,
    private readonly weights: Float64Array,
  ) {}

  into(tasks: number[], count: number): number[][] {
    const districts = this.halved(tasks, count).filter(({ length }) => length > 0);
    for (let left = districts.length > 1 ? RECENTRINGS : 0; left > 0; left--) {
      const centres = districts.map((district) => this.centreOf(district));
      const remoteness = this.remotenessFrom(centres);
      const nearest = new Int32Array(Math.min(NEIGHBOURS + 1, districts.length));
      for (let turn = 0; turn < SWEEPS * districts.length; turn++) {
        const one = turn % districts.length;
        selectNearest(
          centres.map((centre) => remoteness(one, centre)),
          nearest,
        );
        for (const other of nearest.filter((district) => district !== one)) {
          const pair = [...districts[one], ...districts[other]];
          [districts[one], districts[other]] = this.cut(
            pair,
            0.5,
            (task) => remoteness(one, task) ** 2 - remoteness(other, task) ** 2,
          );
        }
      }
    }
    return districts;
  }

  /** Across the direction in which they are most spread out. */
  private halved(tasks: number[], count: number): number[][] {
    if (count <= 1 || tasks.length < 2) return [tasks];
    const [meanX, meanY] = this.meanOf(tasks);
    const x = (task: number): number => this.coordinate(task, 0) - meanX;
    const y = (task: number): number => this.coordinate(task, 1) - meanY;
    const angle =
      Math.atan2(
        sumBy(tasks, (task) => 2 * x(task) * y(task)),
        sumBy(tasks, (task) => x(task) ** 2 - y(task) ** 2),
      ) / 2;
    const firstCount = count >> 1;
    const [first, second] = this.cut(
      tasks,
      firstCount / count,
      (task) => x(task) * Math.cos(angle) + y(task) * Math.sin(angle),
    );
    return [...this.halved(first, firstCount), ...this.halved(second, count - firstCount)];
  }

  /** Those of lowest key that make up this share of the weight, and the rest. Neither is empty. */
  private cut(tasks: number[], share: number, keyOf: (task: number) => number): number[][] {
    const { weights } = this;
    const sorted = tasks
      .map((task) => ({ task, key: keyOf(task) }))
      .sort((a, b) => a.key - b.key)
      .map(({ task }) => task);
    let room = share * sumBy(tasks, (task) => weights[task]) - weights[sorted[0]];
    let size = 1;
    while (size < sorted.length - 1 && weights[sorted[size]] / 2 < room)
      room -= weights[sorted[size++]];
    return [sorted.slice(0, size), sorted.slice(size)];
  }

  /** Travel plus the straight line. By travel alone, all the tasks behind one junction would tie. */
  private remotenessFrom(centres: number[]): (district: number, task: number) => number {
    const { problem } = this;
    const { firstMode, modeCount } = problem;
    const byRoad = costTable(
      problem,
      Int32Array.from(centres, (centre) => firstMode[centre]),
      allModes(problem),
    );
    return (district, task) => {
      const [row, centre] = [district * modeCount, centres[district]];
      const dx = this.coordinate(task, 0) - this.coordinate(centre, 0);
      const dy = this.coordinate(task, 1) - this.coordinate(centre, 1);
      const driven = Math.min(byRoad[row + firstMode[task]], byRoad[row + firstMode[task + 1] - 1]);
      return task === centre ? 0 : driven + Math.sqrt(dx * dx + dy * dy);
    };
  }

  private centreOf(tasks: number[]): number {
    const [x, y] = this.meanOf(tasks);
    const gapOf = (task: number): number =>
      Math.hypot(this.coordinate(task, 0) - x, this.coordinate(task, 1) - y);
    return tasks.reduce((a, b) => (gapOf(b) < gapOf(a) ? b : a));
  }

  private meanOf(tasks: number[]): number[] {
    return [0, 1].map((axis) => sumBy(tasks, (task) => this.coordinate(task, axis)) / tasks.length);
  }

  private coordinate(task: number, axis: number): number {
    return this.positions[2 * this.problem.firstMode[task] + axis];
  }
}
