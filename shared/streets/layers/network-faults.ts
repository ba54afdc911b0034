import { groupBy, leastBy, sumBy } from '../../base/collections';
import { centreOf, lonLatOf, toPlane } from '../../geometry/geo';
import type { LonLat, Point } from '../../geometry/geo';
import { lineOf } from '../../roads/lines';
import { roadLabel } from '../../roads/road-map';
import type { RoadMap } from '../../roads/road-map';
import { apartM, fromPlane } from './plane';
import type { StrokeFoot } from './plane';
import { LinkGraph } from './link-graph';

export interface NetworkFault {
  /** An island is cut off from the largest group of roads. A gap is a dead end that stops just short of a road. */
  kind: 'island' | 'gap';
  name: string;
  /** The road that would mend it, and its length. */
  line: [LonLat, LonLat];
  gapM: number;
  /** An island's own roads, and their length. */
  roads: LonLat[][];
  lengthM: number;
}

const MAX_GAP_M = 30;
/** A gap is worth a look only if the detour around it is this long, and the dead end points across it. */
const DETOUR_M = 300;
const LEAST_COSINE = 0.7;

interface Link {
  node: number;
  foot: StrokeFoot;
}

/** The shortest first. Mending every island joins the whole map. */
export function networkFaults(map: RoadMap): NetworkFault[] {
  const { segments, roads } = map;
  const origin = lonLatOf(centreOf(map.bounds));
  const { graph, segmentOfNode } = graphOf(map, origin);
  const lengthOf = (own: number[]): number => sumBy(own, (segment) => segments.lengthM[segment]);
  const faultAt = (
    kind: NetworkFault['kind'],
    { node, foot }: Link,
    own: number[],
  ): NetworkFault => ({
    kind,
    name: roadLabel(roads[segments.road[segmentOfNode[node]]]),
    line: [fromPlane(graph.points[node], origin), fromPlane(foot.at, origin)],
    gapM: foot.gapM,
    roads: own.map((segment) => lineOf(segments, segment)),
    lengthM: lengthOf(own),
  });

  const groupOf = groupsOf(graph);
  const segmentsByGroup = groupBy(
    segments.road.keys(),
    (segment) => groupOf[segments.startJunction[2 * segment]],
  );
  const lengths = [...segmentsByGroup].map(([group, own]) => ({ group, lengthM: lengthOf(own) }));
  const main = leastBy(lengths, ({ lengthM }) => -lengthM).group;
  const islands = islandLinks(graph, groupOf, main).map(({ group, ...link }) =>
    faultAt('island', link, segmentsByGroup.get(group) ?? []),
  );
  const gaps = gapLinks(graph, groupOf).map((link) => faultAt('gap', link, []));
  return [...islands, ...gaps].sort((a, b) => a.gapM - b.gapM);
}

/** A junction's node has the junction's number. */
function graphOf(
  { segments }: RoadMap,
  origin: LonLat,
): { graph: LinkGraph; segmentOfNode: number[] } {
  const points: Point[] = [];
  const segmentOfNode: number[] = [];
  let spare = segments.startJunction.reduce((most, junction) => Math.max(most, junction)) + 1;
  const paths = Array.from(segments.road, (_, segment) =>
    lineOf(segments, segment).map((place, at, { length }) => {
      const isEnd = at === 0 || at === length - 1;
      const node = isEnd ? segments.startJunction[2 * segment + Math.sign(at)] : spare++;
      [points[node], segmentOfNode[node]] = [toPlane(place, origin), segment];
      return node;
    }),
  );
  return { graph: new LinkGraph(points, paths), segmentOfNode };
}

/** By node: the first node of those that it is connected to. */
function groupsOf({ neighbours }: LinkGraph): Int32Array {
  const groupOf = new Int32Array(neighbours.length).fill(-1);
  neighbours.forEach((_, first) => {
    if (groupOf[first] >= 0) return;
    const group = new Set([first]);
    for (const node of group) {
      groupOf[node] = first;
      for (const next of neighbours[node]) group.add(next);
    }
  });
  return groupOf;
}

/** Joins each island to its nearest neighbour, and the pair to theirs, until all are joined to the main group. */
function islandLinks(
  graph: LinkGraph,
  groupOf: Int32Array,
  main: number,
): (Link & { group: number })[] {
  const clusterOf = groupOf.slice();
  const clusters = groupBy(groupOf.keys(), (node) => groupOf[node]);
  const links: (Link & { group: number })[] = [];
  // Smallest first, so that each link is named after the lesser of the two that it joins.
  for (const [group] of [...clusters].sort((a, b) => a[1].length - b[1].length)) {
    if (group === main || group < 0) continue;
    const nodes = clusters.get(group) ?? [];
    let best: Link | null = null;
    for (const node of nodes) {
      const foot = graph.index.nearest(
        graph.points[node],
        best?.foot.gapM ?? Infinity,
        (link) => clusterOf[graph.links[link][0]] !== group,
      );
      if (foot) best = { node, foot };
    }
    if (!best) continue;
    links.push({ ...best, group });
    const joined = clusterOf[graph.links[best.foot.stroke][0]];
    for (const node of nodes) {
      clusterOf[node] = joined;
      clusters.get(joined)?.push(node);
    }
  }
  return links;
}

function gapLinks(graph: LinkGraph, groupOf: Int32Array): Link[] {
  const links: Link[] = [];
  graph.neighbours.forEach((others, node) => {
    if (others.length !== 1) return;
    const [end, before] = [graph.points[node], graph.points[others[0]]];
    const ahead = graph.index.within(end, MAX_GAP_M).filter(({ stroke, at, gapM }) => {
      const onward =
        (at[0] - end[0]) * (end[0] - before[0]) + (at[1] - end[1]) * (end[1] - before[1]);
      return (
        groupOf[graph.links[stroke][0]] === groupOf[node] &&
        onward > LEAST_COSINE * gapM * apartM(before, end)
      );
    });
    if (ahead.length === 0) return;
    const reached = graph.reach(node, DETOUR_M);
    const foot = ahead.find(({ stroke, at }) => graph.detourM(reached, stroke, at) > DETOUR_M);
    if (!foot) return;
    links.push({ node, foot });
    // Two dead ends that face each other are one gap.
    graph.join(node, graph.links[foot.stroke][Math.round(foot.share)]);
  });
  return links;
}
