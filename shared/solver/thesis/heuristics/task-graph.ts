import { largestVehicleType } from '../../model/features';
import type { Problem } from '../../model/problem';

/** A task to serve, or dead running if `task` is null. */
export interface GraphEdge {
  from: number;
  to: number;
  task: number | null;
}

interface End {
  /** The modes by which a vehicle leaves from this end and enters at it. */
  leave: number;
  enter: number;
}

/**
 * The tasks as an undirected graph, recovered from the costs: ends that are no more than a turn
 * apart are one vertex. A point is a loop. A link with one mode is taken as undirected here,
 * and is still served in that mode in the routes.
 */
export class TaskGraph {
  /** By task. `from` is where its first mode starts. */
  readonly edges: GraphEdge[];
  readonly depot = 0;
  /** One end at each vertex. */
  private readonly vertices: End[];

  constructor(private readonly problem: Problem) {
    const { startMode, endMode } = problem.vehicleTypes[largestVehicleType(problem)];
    this.vertices = [{ leave: startMode, enter: endMode }];
    const vertexOf = (end: End): number => {
      const known = this.vertices.findIndex(
        (other) => this.between(end, other) <= problem.junctionCost,
      );
      return known >= 0 ? known : this.vertices.push(end) - 1;
    };
    this.edges = Array.from({ length: problem.taskCount }, (_, task) => {
      const [forwards, backwards] = [problem.firstMode[task], problem.firstMode[task + 1] - 1];
      const from = vertexOf({ enter: forwards, leave: backwards });
      return { from, to: vertexOf({ enter: backwards, leave: forwards }), task };
    });
  }

  distance(a: number, b: number): number {
    return a === b ? 0 : this.between(this.vertices[a], this.vertices[b]);
  }

  /** The mode that serves a task when it is entered at this vertex. */
  modeFrom(task: number, vertex: number): number {
    const { firstMode } = this.problem;
    return this.edges[task].from === vertex ? firstMode[task] : firstMode[task + 1] - 1;
  }

  private between(a: End, b: End): number {
    const { cost, modeCount } = this.problem;
    return Math.min(cost[a.leave * modeCount + b.enter], cost[b.leave * modeCount + a.enter]);
  }
}

export function otherEnd(edge: GraphEdge, vertex: number): number {
  return edge.from === vertex ? edge.to : edge.from;
}

/** The edges at each vertex. A loop is listed twice, so the list's length is the vertex's degree. */
export function incidence(edges: Iterable<GraphEdge>): Map<number, GraphEdge[]> {
  const at = new Map<number, GraphEdge[]>();
  for (const edge of edges) {
    for (const vertex of [edge.from, edge.to]) {
      if (!at.has(vertex)) at.set(vertex, []);
      at.get(vertex)?.push(edge);
    }
  }
  return at;
}

/** The vertices of each connected piece. */
export function piecesOf(edges: Iterable<GraphEdge>): Set<number>[] {
  const unseen = incidence(edges);
  const pieces: Set<number>[] = [];
  for (const start of unseen.keys()) {
    const piece = new Set([start]);
    for (const vertex of piece) {
      for (const edge of unseen.get(vertex) ?? []) piece.add(otherEnd(edge, vertex));
      unseen.delete(vertex);
    }
    pieces.push(piece);
  }
  return pieces;
}
