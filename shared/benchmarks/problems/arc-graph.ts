import { distinct, groupBy } from '../../base/collections';
import type { Graph } from '../../solver/model/travel/source';
import { linksOf } from '../formats/arc-checks';
import type { ArcInstance } from '../formats/instance';

/** One mode of a task. `entry` is its number in a route. */
export interface ArcMode {
  entry: number;
  enter: string;
  leave: string;
}

/**
 * The tasks' modes, between named places. Without turn costs those are vertices. With them they are
 * the starts and ends of links, and a required node has a mode for each link that comes to it.
 */
export function arcModes({ required, optional, depot, turnCosts }: ArcInstance): ArcMode[] {
  const arriving = groupBy(
    turnCosts ? [...required, ...optional].flatMap(linksOf) : [],
    (link) => link.to,
  );
  return required.flatMap((edge, at) => {
    if (edge.shape === 'node') {
      const hasTurns = turnCosts && edge.to !== depot;
      const places = hasTurns
        ? (arriving.get(edge.to) ?? []).map(({ from, to }) => endOf(from, to))
        : [`${edge.to}`];
      return distinct(places).map((place) => ({ entry: at + 1, enter: place, leave: place }));
    }
    return linksOf(edge).map(({ from, to }, direction) => ({
      entry: direction === 0 ? at + 1 : -(at + 1),
      enter: turnCosts ? startOf(from, to) : `${from}`,
      leave: turnCosts ? endOf(from, to) : `${to}`,
    }));
  });
}

/** The graph between those places, with the depot's mode after the given ones. */
export function arcGraph(instance: ArcInstance, modes: Omit<ArcMode, 'entry'>[]): Graph {
  const { required, optional, depot, turnCosts } = instance;
  const nodes = new Map<string, number>();
  const nodeOf = (place: string): number => {
    if (!nodes.has(place)) nodes.set(place, nodes.size);
    return nodes.get(place) ?? 0;
  };
  const links: [from: string, to: string, cost: number][] = [];
  for (const { from, to, cost } of [...required, ...optional].flatMap(linksOf)) {
    links.push(turnCosts ? [startOf(from, to), endOf(from, to), cost] : [`${from}`, `${to}`, cost]);
    if (turnCosts && from === depot) links.push([`${depot}`, startOf(from, to), 0]);
    if (turnCosts && to === depot) links.push([endOf(from, to), `${depot}`, 0]);
  }
  for (const [turn, cost] of turnCosts ?? []) {
    const [from, via, to] = turn.split(',').map(Number);
    links.push([endOf(from, via), startOf(via, to), cost]);
  }
  const allModes = [...modes, { enter: `${depot}`, leave: `${depot}` }];
  return {
    kind: 'graph',
    from: Int32Array.from(links, ([from]) => nodeOf(from)),
    to: Int32Array.from(links, ([, to]) => nodeOf(to)),
    cost: Int32Array.from(links, ([, , cost]) => cost),
    enter: Int32Array.from(allModes, (mode) => nodeOf(mode.enter)),
    leave: Int32Array.from(allModes, (mode) => nodeOf(mode.leave)),
    nodeCount: nodes.size,
  };
}

function startOf(from: number, to: number): string {
  return `start ${from},${to}`;
}

function endOf(from: number, to: number): string {
  return `end ${from},${to}`;
}
