import { bearing, distanceM, interpolate, turnAngle } from '../../geometry/geo';
import type { LonLat } from '../../geometry/geo';
import { footOf, LineIndex, lineOf } from '../../roads/lines';
import { edgesByJunction, edgesOf, reverseOf, segmentOf } from '../../roads/road-map';
import type { RoadMap } from '../../roads/road-map';
import { simplified } from './values';

const STEP_M = 5;
const MAX_SHIFT_M = 25;
const MAX_TURN_DEGREES = 60;
/** What counts against a road at each step, in metres of distance from it. */
const COSTS = { perDegree: 0.2, serviceRoad: 3, otherName: 3, noRoad: 28 };
/** What counts against changing road: at a junction, through a short segment, or where the two do not meet. */
const CHANGES = { junction: 3, bridged: 6, toOrFromNoRoad: 25, jump: 60 };
const SHORT_M = 3 * STEP_M;

/** A few metres of a line. */
export interface TraceStep {
  at: LonLat;
  heading: number;
  fromM: number;
  metres: number;
}

export interface TracedStep extends TraceStep {
  /** The edge that runs with it, or null off the map. */
  edge: number | null;
  /** A segment that was passed since the step before, being too short to get a step of its own. */
  bridge?: number;
}

interface Trail {
  step: TracedStep;
  cost: number;
  before: Trail | null;
}

/** Follows a line over the map by the likeliest connected roads (Viterbi), so that it does not hop to one alongside. */
export class Tracer {
  readonly leaving: number[][];
  private readonly index: LineIndex;
  private readonly lines: (LonLat[] | undefined)[] = [];
  private readonly names: string[];

  constructor(private readonly map: RoadMap) {
    this.index = new LineIndex(map.segments);
    this.leaving = edgesByJunction(map.segments);
    this.names = map.roads.map(({ name }) => nameKey(name));
  }

  trace(line: LonLat[], name: string): TracedStep[] {
    const key = nameKey(name);
    let trails: Trail[] = [];
    for (const step of stepsAlong(line)) {
      const options = this.edgesNear(step, MAX_SHIFT_M).map(({ edge, gapM, turned }) => {
        const road = this.map.segments.road[segmentOf(edge)];
        const cost =
          gapM +
          COSTS.perDegree * turned +
          (this.map.roads[road].roadClass === 'service' ? COSTS.serviceRoad : 0) +
          (key !== '' && key !== this.names[road] ? COSTS.otherName : 0);
        return { edge, cost };
      });
      trails = [...options, { edge: null, cost: COSTS.noRoad }].map(({ edge, cost }) =>
        this.extend(trails, { ...step, edge }, (cost * step.metres) / STEP_M),
      );
    }
    const steps: TracedStep[] = [];
    let trail = trails.sort((a, b) => a.cost - b.cost).at(0) ?? null;
    for (; trail; trail = trail.before) steps.push(trail.step);
    return steps.reverse();
  }

  /** The edges that run the same way as a step. A centre line may cross a roundabout at any angle. */
  edgesNear(
    { at, heading }: TraceStep,
    reachM: number,
  ): { edge: number; gapM: number; turned: number }[] {
    const { segments, roads } = this.map;
    return this.index.near(at, reachM).flatMap((segment) => {
      const foot = footOf(at, (this.lines[segment] ??= lineOf(segments, segment)));
      const angle = Math.abs(turnAngle(heading, foot.bearing));
      const turned = Math.min(angle, 180 - angle);
      const isAlong = turned <= MAX_TURN_DEGREES || roads[segments.road[segment]].isRoundabout;
      return foot.gapM <= reachM && isAlong
        ? [{ edge: 2 * segment + Number(angle > 90), gapM: foot.gapM, turned }]
        : [];
    });
  }

  private extend(trails: Trail[], step: TracedStep, ownCost: number): Trail {
    let best: Trail | null = null;
    for (const before of trails) {
      if (best && before.cost + ownCost >= best.cost) continue;
      const { cost, bridge } = this.change(before.step.edge, step.edge);
      const total = before.cost + cost + ownCost;
      if (!best || total < best.cost) best = { step: { ...step, bridge }, cost: total, before };
    }
    return best ?? { step, cost: ownCost, before: null };
  }

  private change(from: number | null, to: number | null): { cost: number; bridge?: number } {
    if (from === null || to === null) return { cost: from === to ? 0 : CHANGES.toOrFromNoRoad };
    if (segmentOf(from) === segmentOf(to)) return { cost: 0 };
    const { startJunction, lengthM } = this.map.segments;
    const [starts, ends] = [from, to].map((edge) =>
      edgesOf(segmentOf(edge)).map((own) => startJunction[own]),
    );
    if (starts.some((junction) => ends.includes(junction))) return { cost: CHANGES.junction };
    const bridge = starts
      .flatMap((junction) => this.leaving[junction])
      .find(
        (edge) =>
          lengthM[segmentOf(edge)] <= SHORT_M && ends.includes(startJunction[reverseOf(edge)]),
      );
    return bridge === undefined ? { cost: CHANGES.jump } : { cost: CHANGES.bridged, bridge };
  }
}

/** Only the start of a name is compared, so that "Rd" matches "Road". */
function nameKey(name: string): string {
  return simplified(name).slice(0, 6);
}

function stepsAlong(line: LonLat[]): TraceStep[] {
  const steps: TraceStep[] = [];
  let fromM = 0;
  for (let at = 1; at < line.length; at++) {
    const [from, to] = [line[at - 1], line[at]];
    const count = Math.ceil(distanceM(from, to) / STEP_M);
    const [metres, heading] = [distanceM(from, to) / count, bearing(from, to)];
    for (let step = 0; step < count; step++, fromM += metres)
      steps.push({ at: interpolate(from, to, (step + 0.5) / count), heading, fromM, metres });
  }
  return steps;
}
