import { lineLengthM } from '../../geometry/geo';
import { lineOf, toLines } from '../lines';
import type { Extract } from '../osm/extract';
import type { RoadMap, RuleTags } from '../road-map';
import { readBarrier, readRoad } from '../tags/road-tags';
import { delayAtNodeS } from '../tags/speeds';

export interface CutRoads extends Pick<RoadMap, 'roads' | 'segments' | 'barriers'> {
  /** By the extract's node. */
  junctionOf: Map<number, number>;
}

/** Cuts each road wherever it meets another, or a barrier. */
export function buildSegments(extract: Extract): CutRoads {
  const ways = [...extract.ways.values()].flatMap(({ id, nodeIds, tags }) => {
    const road = readRoad(id, tags);
    return road ? [{ road, runs: extract.runsOf(nodeIds) }] : [];
  });
  const uses = new Int32Array(extract.points.length / 2);
  for (const { runs } of ways) for (const run of runs) for (const node of run) uses[node]++;
  const barriers = new Map<number, RuleTags>();
  const nodeDelayS = new Float32Array(uses.length);
  for (const [node, tags] of extract.nodeTags) {
    if (uses[node] === 0) continue;
    const barrier = readBarrier(tags);
    if (barrier) barriers.set(node, barrier);
    nodeDelayS[node] = delayAtNodeS(tags);
  }

  const pieces: number[][] = [];
  const road: number[] = [];
  ways.forEach(({ runs }, index) => {
    for (const run of runs) {
      for (let start = 0, at = 1; at < run.length; at++) {
        if (at < run.length - 1 && uses[run[at]] === 1 && !barriers.has(run[at])) continue;
        pieces.push(run.slice(start, at + 1));
        road.push(index);
        start = at;
      }
    }
  });

  const junctionOf = new Map<number, number>();
  const junctionAt = (node: number): number => {
    if (!junctionOf.has(node)) junctionOf.set(node, junctionOf.size);
    return junctionOf.get(node) ?? 0;
  };
  // A wait at a junction is shared between the segment before it and the one after.
  const delayAlong = (nodes: number[]): number =>
    nodes.reduce(
      (total, node, at) => total + nodeDelayS[node] / (at === 0 || at === nodes.length - 1 ? 2 : 1),
      0,
    );
  const lines = toLines(pieces, extract.points);
  const ends = pieces.flatMap((nodes) => [nodes[0], nodes[nodes.length - 1]]);
  return {
    roads: ways.map((way) => way.road),
    segments: {
      ...lines,
      road: Int32Array.from(road),
      lengthM: Float64Array.from(pieces, (_, segment) => lineLengthM(lineOf(lines, segment))),
      delayS: Float32Array.from(pieces, delayAlong),
      startJunction: Int32Array.from(ends, junctionAt),
    },
    barriers: [...barriers].flatMap(([node, tags]) =>
      junctionOf.has(node) ? [{ junction: junctionAt(node), tags }] : [],
    ),
    junctionOf,
  };
}
