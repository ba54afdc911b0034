import { lineLengthM } from '../geo';
import { lineOf, toLines } from './lines';
import type { Extract } from './osm/extract';
import type { Road, Segments } from './road-map';
import { blocksVehicles, readRoad } from './road-tags';

export interface CutRoads {
  roads: Road[];
  /** Their junctions are numbered as the extract's nodes are. */
  segments: Segments;
  barriers: Set<number>;
}

/** Cuts each road wherever it meets another, or a barrier. */
export function buildSegments(extract: Extract): CutRoads {
  const ways = [...extract.ways.values()].flatMap(({ id, nodeIds, tags }) => {
    const rules = readRoad(id, tags);
    return rules ? [{ ...rules, runs: extract.runsOf(nodeIds) }] : [];
  });
  const uses = new Int32Array(extract.points.length / 2);
  for (const { runs } of ways) for (const run of runs) for (const node of run) uses[node]++;
  const barriers = new Set(
    [...extract.nodeTags].filter(([, tags]) => blocksVehicles(tags)).map(([node]) => node),
  );

  const pieces: number[][] = [];
  const road: number[] = [];
  const isOpen: number[] = [];
  ways.forEach(({ runs, forward, backward }, index) => {
    for (const run of runs) {
      for (let start = 0, at = 1; at < run.length; at++) {
        if (at < run.length - 1 && uses[run[at]] === 1 && !barriers.has(run[at])) continue;
        pieces.push(run.slice(start, at + 1));
        road.push(index);
        isOpen.push(Number(forward), Number(backward));
        start = at;
      }
    }
  });

  const lines = toLines(pieces, extract.points);
  const segments = {
    ...lines,
    road: Int32Array.from(road),
    lengthM: Float64Array.from(pieces, (_, segment) => lineLengthM(lineOf(lines, segment))),
    startJunction: Int32Array.from(pieces.flatMap((nodes) => [nodes[0], nodes[nodes.length - 1]])),
    isOpen: Uint8Array.from(isOpen),
  };
  return { roads: ways.map((way) => way.road), segments, barriers };
}
