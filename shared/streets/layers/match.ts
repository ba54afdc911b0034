import { groupBy, leastBy, sumBy } from '../../base/collections';
import { lineLengthM } from '../../geometry/geo';
import type { LonLat } from '../../geometry/geo';
import { cutLine } from '../../roads/lines';
import type { RoadClass } from '../../roads/road-classes';
import { edgesOf, roadOf, segmentOf } from '../../roads/road-map';
import type { RoadMap } from '../../roads/road-map';
import { oneWayOf } from '../../roads/tags/access';
import type { Cover, Stray } from './covers';
import type { LayerLine } from './layer-lines';
import { Tracer } from './tracer';
import type { TracedStep } from './tracer';

/** A segment is taken whole if lines cover this share of it, or this much. Less is a line that overshoots. */
const TAKEN_SHARE = 0.5;
const TAKEN_M = 30;
/** A shorter stretch off the roads is a cut corner, unless it is most of its line. */
const STRAY_M = 25;
/** How far from the line the other half of a dual carriageway may be. */
const DUAL_M = 30;
/** A line that covers less of a roundabout than this only touches it. */
const RING_SHARE = 0.3;

/** Lays lines on the map's segments. What lies on none is given `roadClass`. */
export function matchLines(
  lines: LayerLine[],
  map: RoadMap,
  roadClass: RoadClass,
): { covers: Cover[]; strays: Stray[] } {
  const tracer = new Tracer(map);
  const strays: Stray[] = [];
  const found = lines.flatMap((line) => {
    const traces = line.parts.map((part) => tracer.trace(part, line.name));
    for (const points of traces.flatMap((steps, part) => strayRuns(line.parts[part], steps))) {
      const [id, name] = [`layer-${strays.length + 1}`, line.name || 'Unnamed road'];
      const street = { id, name, roadClass, line: points, isUnmatched: true };
      strays.push({ line, street, metres: lineLengthM(points) });
    }
    return coversOf(line, traces.flat(), map, tracer);
  });

  const { lengthM } = map.segments;
  const taken = [...groupBy(found, ({ segment }) => segment)].flatMap(([segment, all]) => {
    const isEnough = (own: Cover[]): boolean =>
      sumBy(own, ({ metres }) => metres) >= Math.min(TAKEN_SHARE * lengthM[segment], TAKEN_M);
    const direct = all.filter(({ isImplied }) => !isImplied);
    if (isEnough(direct)) return direct;
    return isEnough(all) ? all : [];
  });
  // A short line in the middle of a long segment must not vanish.
  const placed = new Set([...taken, ...strays].map(({ line }) => line));
  const rescued = [...groupBy(found, ({ line }) => line)]
    .filter(([line]) => !placed.has(line))
    .map(([, own]) => leastBy(own, ({ metres }) => -metres));
  const covers = [...taken, ...rescued];
  return { covers: [...covers, ...restOfRoundabouts(covers, map, tracer)], strays };
}

function coversOf(line: LayerLine, steps: TracedStep[], map: RoadMap, tracer: Tracer): Cover[] {
  const covers = new Map<string, Cover>();
  const add = (edge: number, metres: number, isImplied: boolean): void => {
    const key = `${edge} ${isImplied}`;
    const total = metres + (covers.get(key)?.metres ?? 0);
    const isReversed = edge % 2 === 1;
    covers.set(key, { line, segment: segmentOf(edge), metres: total, isReversed, isImplied });
  };
  for (const step of steps) {
    const { edge, bridge, metres } = step;
    if (edge === null) continue;
    add(edge, metres, false);
    if (bridge !== undefined) add(bridge, map.segments.lengthM[segmentOf(bridge)], false);
    const twin = line.flow === 'both' ? otherCarriageway(step, edge, map, tracer) : undefined;
    if (twin !== undefined) add(twin, metres, true);
  }
  return [...covers.values()];
}

/** 1 if traffic may only go with the edge, -1 if only against it, and 0 if both ways. */
function flowAlong(map: RoadMap, edge: number): number {
  const { tags, isRoundabout, isLink } = roadOf(map, edge);
  if (isRoundabout || isLink) return 0;
  const flow = oneWayOf(tags);
  return edge % 2 === 0 ? flow : -flow;
}

function otherCarriageway(
  step: TracedStep,
  edge: number,
  map: RoadMap,
  tracer: Tracer,
): number | undefined {
  const flow = flowAlong(map, edge);
  if (flow === 0) return undefined;
  const { name, ref, roadClass } = roadOf(map, edge);
  return tracer
    .edgesNear(step, DUAL_M)
    .filter((other) => {
      const road = roadOf(map, other.edge);
      const isSameRoad = road.name === name || (ref !== '' && road.ref === ref);
      return flowAlong(map, other.edge) === -flow && road.roadClass === roadClass && isSameRoad;
    })
    .sort((a, b) => a.gapM - b.gapM)
    .at(0)?.edge;
}

function strayRuns(points: LonLat[], steps: TracedStep[]): LonLat[][] {
  const runs: { fromM: number; toM: number }[] = [];
  steps.forEach(({ edge, fromM, metres }, at) => {
    if (edge !== null) return;
    if (at === 0 || steps[at - 1].edge !== null) runs.push({ fromM, toM: fromM });
    runs[runs.length - 1].toM += metres;
  });
  const leastM = Math.min(STRAY_M, lineLengthM(points) / 2);
  return runs
    .filter(({ fromM, toM }) => toM - fromM >= leastM)
    .map(({ fromM, toM }) => cutLine(points, fromM, toM));
}

/** A line that crosses a roundabout stands for all of it. */
function restOfRoundabouts(covers: Cover[], map: RoadMap, { leaving }: Tracer): Cover[] {
  const { startJunction, lengthM } = map.segments;
  const isRound = (segment: number): boolean => roadOf(map, 2 * segment).isRoundabout === true;
  const covered = new Set(covers.map(({ segment }) => segment));
  const seen = new Set<number>();
  return covers.flatMap((cover) => {
    if (!isRound(cover.segment) || seen.has(cover.segment)) return [];
    const ring = new Set([cover.segment]);
    for (const segment of ring) {
      seen.add(segment);
      const others = edgesOf(segment).flatMap((edge) =>
        leaving[startJunction[edge]].map(segmentOf),
      );
      for (const other of others.filter(isRound)) ring.add(other);
    }
    const rest = [...ring].filter((segment) => !covered.has(segment));
    const [restM, ringM] = [rest, ring].map((own) => sumBy(own, (segment) => lengthM[segment]));
    return restM > (1 - RING_SHARE) * ringM
      ? []
      : rest.map((segment) => ({ ...cover, segment, metres: 0, isImplied: true }));
  });
}
