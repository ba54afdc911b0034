import type { Heuristic } from './heuristic';
import { minimumMatching } from './matching';
import { incidence, otherEnd, piecesOf, TaskGraph } from './task-graph';
import type { GraphEdge } from './task-graph';

/** One route that serves everything, whatever the vehicle's limits. */
export const postman: Heuristic =
  ({ problem }) =>
  (routes) => {
    const graph = new TaskGraph(problem);
    routes.setArrays([postmanTour(graph, graph.edges)]);
  };

/**
 * Algorithm 3.1: match the odd vertices, then walk an Euler tour. It is the shortest tour if the
 * edges and the depot are connected. Separate pieces are first joined by a spanning tree.
 */
export function postmanTour(graph: TaskGraph, required: GraphEdge[]): number[] {
  const connected = [...required, ...joinPieces(graph, required)];
  const odd = [...incidence(connected)]
    .filter(([, edges]) => edges.length % 2 === 1)
    .map(([vertex]) => vertex);
  const matched = minimumMatching(odd, (a, b) => graph.distance(a, b));
  return eulerTour(graph, [
    ...connected,
    ...matched.map(([from, to]) => ({ from, to, task: null })),
  ]);
}

/** Prim's algorithm, growing from the depot a piece at a time. */
function joinPieces(graph: TaskGraph, required: GraphEdge[]): GraphEdge[] {
  const pieces = piecesOf([{ from: graph.depot, to: graph.depot, task: null }, ...required]);
  const outside = new Map(
    pieces.flatMap((piece) =>
      [...piece].map((to) => [to, { piece, to, from: to, distance: Infinity }] as const),
    ),
  );
  const links: GraphEdge[] = [];
  for (let piece = pieces[0]; ;) {
    for (const vertex of piece) outside.delete(vertex);
    if (outside.size === 0) return links;
    for (const from of piece) {
      for (const link of outside.values()) {
        const distance = graph.distance(from, link.to);
        if (distance < link.distance) Object.assign(link, { from, distance });
      }
    }
    const nearest = [...outside.values()].reduce((a, b) => (b.distance < a.distance ? b : a));
    links.push({ from: nearest.from, to: nearest.to, task: null });
    piece = nearest.piece;
  }
}

/** Hierholzer's algorithm. Edges come off the trail in reverse, which is an Euler tour too. */
function eulerTour(graph: TaskGraph, edges: GraphEdge[]): number[] {
  const untried = incidence(edges);
  const walked = new Set<GraphEdge>();
  const trail: { vertex: number; by: GraphEdge | null }[] = [{ vertex: graph.depot, by: null }];
  const tour: number[] = [];
  while (trail.length > 0) {
    const { vertex, by } = trail[trail.length - 1];
    const edge = untried.get(vertex)?.pop();
    if (!edge) {
      trail.pop();
      if (by && by.task !== null) tour.push(graph.modeFrom(by.task, vertex));
    } else if (!walked.has(edge)) {
      walked.add(edge);
      trail.push({ vertex: otherEnd(edge, vertex), by: edge });
    }
  }
  return tour;
}
