import { sumBy } from '../../base/collections';
import type { Span } from '../../roads/routing/router';
import { runOnKg } from '../../streets/passes';
import type { Pass } from '../../streets/pass';
import { tripsIn } from '../network/itinerary';
import type { Step } from '../network/itinerary';

/** A spread that is shorter than this share of the longest gap is too brief to switch on for. */
const LEAST_SPREAD_SHARE = 0.25;

/** The drive after a pass, as far as the next visit. */
interface Gap {
  pass: Pass;
  spans: Span[];
  leadsToPass: boolean;
  /** How many of its spans are worked. */
  workedCount: number;
}

/**
 * Keeps the spreader on through gaps of up to `gapM`, and after a very short spread as far as a
 * junction. It never takes more than a trip's load leaves spare, and the shortest gaps come first.
 */
export function withRunOn(
  steps: Step[],
  passes: Map<string, Pass>,
  gapM: number,
  capacityKg: number,
): Step[] {
  return tripsIn(steps).flatMap((trip) => {
    const gaps = gapsIn(trip, passes);
    const inOrder = [...gaps.values()];
    let spareKg = capacityKg - sumBy(inOrder, ({ pass }) => pass.weightKg);
    const workUpTo = (gap: Gap, count: number): void => {
      const neededKg = runOnKg(gap.pass, gap.spans.slice(gap.workedCount, count));
      if (neededKg > spareKg) return;
      spareKg -= neededKg;
      gap.workedCount = count;
    };
    const closeShortGaps = (): void => {
      const short = inOrder.filter((gap) => gap.leadsToPass && leftM(gap) <= gapM);
      for (const gap of short.sort((a, b) => leftM(a) - leftM(b))) workUpTo(gap, gap.spans.length);
    };
    closeShortGaps();
    lengthenShortSpreads(inOrder, LEAST_SPREAD_SHARE * gapM, workUpTo);
    closeShortGaps();
    return trip.flatMap((step, at): Step[] => {
      const gap = gaps.get(at - 1);
      if (!gap || step.kind !== 'drive' || lengthOf(gap.spans.slice(0, gap.workedCount)) === 0)
        return [step];
      return [
        { kind: 'drive', spans: gap.spans.slice(0, gap.workedCount), runsOn: true },
        { kind: 'drive', spans: gap.spans.slice(gap.workedCount) },
      ];
    });
  });
}

/** By the index of the pass's step. */
function gapsIn(trip: Step[], passes: Map<string, Pass>): Map<number, Gap> {
  const gaps = new Map<number, Gap>();
  trip.forEach((step, at) => {
    const pass = step.kind === 'street' ? passes.get(step.id) : undefined;
    const drive = trip.at(at + 1);
    const spans = drive?.kind === 'drive' ? drive.spans : [];
    const leadsToPass = trip.at(at + 2)?.kind === 'street';
    if (pass) gaps.set(at, { pass, spans, leadsToPass, workedCount: 0 });
  });
  return gaps;
}

function lengthenShortSpreads(
  gaps: Gap[],
  leastM: number,
  workUpTo: (gap: Gap, count: number) => void,
): void {
  let spreadM = 0;
  for (const gap of gaps) {
    const { pass, spans } = gap;
    spreadM += pass.toM - pass.fromM;
    let count = gap.workedCount;
    while (count < spans.length && spreadM + lengthOf(spans.slice(0, count)) < leastM) count++;
    workUpTo(gap, count);
    spreadM = leftM(gap) > 0 ? 0 : spreadM + lengthOf(spans);
  }
}

function leftM({ spans, workedCount }: Gap): number {
  return lengthOf(spans.slice(workedCount));
}

function lengthOf(spans: Span[]): number {
  return sumBy(spans, ({ fromM, toM }) => toM - fromM);
}
