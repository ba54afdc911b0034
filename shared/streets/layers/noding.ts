import { LIMITS } from '../../base/limits';
import { UserError } from '../../base/user-error';
import type { Point } from '../../geometry/geo';
import { apartM, crossingOf, pointAlong } from './plane';
import { LinkGraph, linkKey, MERGE_M, NodeIndex } from './link-graph';

/** A loose end this near another line is joined to it. */
const JOIN_M = 15;
/** No join is made where the two are already connected within this distance. */
const DETOUR_M = 3 * JOIN_M;
/** A noded layer's lines cross only at bridges, which are far fewer than this for each junction. */
const BRIDGES_PER_JUNCTION = 0.1;

export interface Noded {
  points: Point[];
  /** The lines as nodes, in their order. One that shrank to a point has a single node. */
  paths: number[][];
  joinedEnds: number;
  joinedCrossings: number;
}

/** Makes lines share a node wherever their roads meet. */
export function nodeLines(lines: Point[][]): Noded {
  const noder = new Noder(lines);
  if (noder.paths.every((path) => path.length < 2))
    throw new UserError('none of its lines is over a metre long.');
  noder.joinTouches();
  const joinedCrossings = noder.joinCrossings();
  const joinedEnds = noder.joinLooseEnds();
  return { points: noder.nodeIndex.points, paths: noder.paths, joinedEnds, joinedCrossings };
}

class Noder {
  readonly nodeIndex = new NodeIndex();
  paths: number[][];
  /** By link: the nodes to be put into it. */
  private readonly cuts = new Map<string, number[]>();

  constructor(lines: Point[][]) {
    this.paths = lines.map((line) =>
      withoutRepeats(line.map((point) => this.nodeIndex.nodeAt(point))),
    );
  }

  /** A node that lies on another line becomes its node too. Lines that overlap then share their links. */
  joinTouches(): void {
    const graph = new LinkGraph(this.nodeIndex.points, this.paths);
    graph.points.forEach((point, node) => {
      for (const { stroke, share } of graph.index.within(point, MERGE_M)) {
        if (share > 0 && share < 1) this.cut(graph.links[stroke], node);
      }
    });
    this.applyCuts();
  }

  joinCrossings(): number {
    const { links, index, neighbours } = new LinkGraph(this.nodeIndex.points, this.paths);
    const crossings: { pair: number[]; at: Point }[] = [];
    index.strokes.forEach((stroke, link) => {
      for (const other of index.meeting(link)) {
        const shares = other > link && crossingOf(stroke, index.strokes[other]);
        if (shares) crossings.push({ pair: [link, other], at: pointAlong(stroke, shares[0]) });
      }
      if (crossings.length > LIMITS.features)
        throw new UserError('its lines cross one another too often to be streets.');
    });
    const junctions = neighbours.filter(({ length }) => length > 2).length;
    if (crossings.length <= BRIDGES_PER_JUNCTION * junctions) return 0;
    for (const { pair, at } of crossings)
      for (const link of pair) this.cut(links[link], this.nodeIndex.nodeAt(at));
    this.applyCuts();
    return crossings.length;
  }

  joinLooseEnds(): number {
    const graph = new LinkGraph(this.nodeIndex.points, this.paths);
    const targets = new Map<number, number>();
    for (const end of this.paths.flatMap((path) => [path[0], path[path.length - 1]])) {
      if (graph.neighbours[end].length !== 1) continue;
      const reached = graph.reach(end, DETOUR_M);
      const foot = graph.index
        .within(graph.points[end], JOIN_M)
        .find(({ stroke, at }) => graph.detourM(reached, stroke, at) > DETOUR_M);
      if (!foot) continue;
      const target = this.nodeIndex.nodeAt(foot.at);
      this.cut(graph.links[foot.stroke], target);
      for (const node of [end, ...graph.links[foot.stroke]]) graph.join(node, target);
      targets.set(end, target);
    }
    this.applyCuts();
    this.paths = this.paths.map((path) => {
      const [first, last] = [path[0], path[path.length - 1]];
      return withoutRepeats([targets.get(first) ?? first, ...path, targets.get(last) ?? last]);
    });
    return targets.size;
  }

  private cut(link: [number, number], node: number): void {
    const key = linkKey(...link);
    if (!link.includes(node)) this.cuts.set(key, [...(this.cuts.get(key) ?? []), node]);
  }

  private applyCuts(): void {
    const { points } = this.nodeIndex;
    this.paths = this.paths.map((path) =>
      withoutRepeats(
        path.flatMap((node, at) => {
          const added = at + 1 < path.length && this.cuts.get(linkKey(node, path[at + 1]));
          const fromHereM = (other: number): number => apartM(points[node], points[other]);
          return added ? [node, ...added.toSorted((a, b) => fromHereM(a) - fromHereM(b))] : node;
        }),
      ),
    );
    this.cuts.clear();
  }
}

function withoutRepeats(nodes: number[]): number[] {
  return nodes.filter((node, at) => node !== nodes[at - 1]);
}
