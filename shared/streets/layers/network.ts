import { boundsOf, centreOf, lonLatOf, toPlane } from '../../geometry/geo';
import { NO_TAGS, UNITS_PER_DEGREE } from '../../roads/osm/handler';
import { PbfFileWriter } from '../../roads/osm/pbf-writer';
import { readRoadMap } from '../../roads/read-road-map';
import type { RoadClass } from '../../roads/road-classes';
import type { RoadMap } from '../../roads/road-map';
import type { Cover } from './covers';
import type { LayerLine } from './layer-lines';
import { nodeLines } from './noding';
import type { Noded } from './noding';
import { fromPlane } from './plane';
import { linkKey } from './link-graph';

export interface Network extends Pick<Noded, 'joinedEnds' | 'joinedCrossings'> {
  /** An `.osm.pbf` file, so that it is stored and read as any other map is. */
  source: Uint8Array;
  map: RoadMap;
  covers: Cover[];
}

/** A line that passes along a link, and the node that it enters by. */
interface Use {
  line: LayerLine;
  from: number;
}

/** A run of links that the same lines use in the same way. */
interface Way {
  nodes: number[];
  users: Pick<Cover, 'line' | 'isReversed'>[];
}

/** Makes a road map of the lines themselves. */
export function networkOf(lines: LayerLine[], roadClass: RoadClass): Network {
  const parts = lines.flatMap((line) => line.parts.map((points) => ({ line, points })));
  const origin = lonLatOf(centreOf(boundsOf(parts.flatMap(({ points }) => points))));
  const { points, paths, ...joins } = nodeLines(
    parts.map((part) => part.points.map((point) => toPlane(point, origin))),
  );
  const ways = waysOf(paths, (path) => parts[path].line);

  const writer = new PbfFileWriter();
  points.forEach((point, node) => {
    const [lon, lat] = fromPlane(point, origin).map((own) => Math.round(own * UNITS_PER_DEGREE));
    writer.node(node + 1, lon, lat, NO_TAGS);
  });
  ways.forEach((way, at) => {
    const nodeIds = way.nodes.map((node) => node + 1);
    writer.way(at + 1, nodeIds, tagsOf(way, roadClass));
  });
  const source = writer.finish();
  const map = readRoadMap('The layer', source);
  const covers = [...map.segments.road].flatMap((road, segment) =>
    ways[map.roads[road].osmId - 1].users.map((user) => ({
      ...user,
      segment,
      metres: map.segments.lengthM[segment],
    })),
  );
  return { source, map, covers, ...joins };
}

function waysOf(paths: number[][], lineOfPath: (path: number) => LayerLine): Way[] {
  const uses = new Map<string, Use[]>();
  paths.forEach((path, index) => {
    for (let at = 1; at < path.length; at++) {
      const key = linkKey(path[at - 1], path[at]);
      const use = { line: lineOfPath(index), from: path[at - 1] };
      const known = uses.get(key);
      if (known) known.push(use);
      else uses.set(key, [use]);
    }
  });

  const ways: Way[] = [];
  for (const path of paths) {
    let way: Way | null = null;
    for (let at = 1; at < path.length; at++) {
      const [from, to] = [path[at - 1], path[at]];
      const users = uses
        .get(linkKey(from, to))
        ?.map((use) => ({ line: use.line, isReversed: use.from !== from }));
      uses.delete(linkKey(from, to));
      if (!users) way = null;
      else if (way && areAlike(way.users, users)) way.nodes.push(to);
      else ways.push((way = { nodes: [from, to], users }));
    }
  }
  return ways;
}

function areAlike(a: Way['users'], b: Way['users']): boolean {
  return (
    a.length === b.length &&
    a.every(({ line, isReversed }, at) => line === b[at].line && isReversed === b[at].isReversed)
  );
}

function tagsOf({ users }: Way, roadClass: RoadClass): Map<string, string> {
  const tags = new Map<string, string>([['highway', roadClass]]);
  const name = users.find(({ line }) => line.name !== '')?.line.name;
  if (name) tags.set('name', name);
  const flows = users.map(({ line: { flow }, isReversed }) => {
    if (flow === 'both') return 'no';
    return (flow === 'forward') === isReversed ? '-1' : 'yes';
  });
  if (flows.every((flow) => flow === flows[0]) && flows[0] !== 'no') tags.set('oneway', flows[0]);
  return tags;
}
