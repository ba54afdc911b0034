import type { Problem } from '../../model/problem';
import type { RouteList } from '../routes/route-list';
import type { Heuristic } from './heuristic';
import { RouteMerger } from './route-merger';
import { listSavings } from './savings-list';
import type { SavingsList } from './savings-list';

const NONE = -1;
const LINKS_PER_BUCKET = 8;
const NO_ROUTES: number[][] = [];

/** Algorithm 4.1, Clarke and Wright's: make the links in order of what they save. */
export const parallelSavings: Heuristic = (setting) => {
  const list = listSavings(setting);
  const currentSavings = setting.view.savingsOf(list);
  const savings = new ParallelSavings(setting.problem, list);
  return (routes) => savings.build(currentSavings(), routes);
};

/**
 * GAPS calls this for every child, so it allocates nothing and never sorts the whole list. Links
 * go into buckets by saving, and by the time a bucket is reached most of its links are closed.
 */
export class ParallelSavings {
  private readonly merger: RouteMerger;
  private readonly firstInBucket: Int32Array;
  private readonly nextInBucket: Int32Array;
  private readonly openLinks: Int32Array;

  constructor(
    problem: Problem,
    private readonly list: SavingsList,
  ) {
    const linkCount = list.saving.length;
    this.merger = new RouteMerger(problem);
    this.firstInBucket = new Int32Array(Math.ceil(linkCount / LINKS_PER_BUCKET) + 1);
    this.nextInBucket = new Int32Array(linkCount);
    this.openLinks = new Int32Array(linkCount);
  }

  /**
   * `saving` has a value for each link of the list: true, or perturbed. Tasks start on their own,
   * or in the `started` routes.
   */
  build(saving: Float64Array, routes: RouteList, started = NO_ROUTES): void {
    const { merger, openLinks, firstInBucket } = this;
    const { fromMode, toMode } = this.list;
    merger.reset();
    for (const modes of started) {
      for (let at = 1; at < modes.length; at++) merger.tryJoin(modes[at - 1], modes[at]);
    }
    this.fillBuckets(saving);
    for (let bucket = firstInBucket.length - 1; bucket >= 0; bucket--) {
      const openCount = this.sortOpenLinks(firstInBucket[bucket], saving);
      for (let at = 0; at < openCount; at++) {
        merger.tryJoin(fromMode[openLinks[at]], toMode[openLinks[at]]);
      }
    }
    merger.writeTo(routes);
  }

  private fillBuckets(saving: Float64Array): void {
    const { firstInBucket, nextInBucket } = this;
    let largest = 1;
    for (let link = 0; link < saving.length; link++) {
      if (saving[link] > largest) largest = saving[link];
    }
    const bucketsPerUnit = (firstInBucket.length - 1) / largest;
    firstInBucket.fill(NONE);
    for (let link = saving.length - 1; link >= 0; link--) {
      if (saving[link] < 0) continue;
      const bucket = (saving[link] * bucketsPerUnit) | 0;
      nextInBucket[link] = firstInBucket[bucket];
      firstInBucket[bucket] = link;
    }
  }

  /** Puts a bucket's open links into `openLinks`, greatest saving first, and counts them. */
  private sortOpenLinks(firstLink: number, saving: Float64Array): number {
    const { openLinks, nextInBucket } = this;
    const { endLoad, capacity } = this.merger;
    const { fromMode, toMode } = this.list;
    let count = 0;
    for (let link = firstLink; link !== NONE; link = nextInBucket[link]) {
      // Counting without a branch, because whether a link is open cannot be predicted.
      openLinks[count] = link;
      count += Number(endLoad[fromMode[link]] + endLoad[toMode[link]] <= capacity);
    }
    for (let sorted = 1; sorted < count; sorted++) {
      const link = openLinks[sorted];
      let at = sorted;
      for (; at > 0 && saving[openLinks[at - 1]] < saving[link]; at--)
        openLinks[at] = openLinks[at - 1];
      openLinks[at] = link;
    }
    return count;
  }
}
