import { groupBy } from '../../base/collections';
import type { InstanceEdge } from './instance';
import { countOn, lineError } from './lines';
import type { Header, Line } from './lines';

export function vertexOn(line: Line, word: string, vertexCount: number): number {
  const vertex = countOn(line, word, 'a vertex');
  if (vertex <= vertexCount) return vertex;
  throw lineError(line, `there is no vertex ${vertex}: the file has ${vertexCount}.`);
}

export function checkCount(header: Header, keys: string[], found: number, things: string): void {
  const stated = header.count(...keys);
  if (stated === found) return;
  throw lineError(
    header.require(...keys),
    `${stated} ${things} are announced, but ${found} are listed.`,
  );
}

export interface InstanceLink {
  from: number;
  to: number;
  cost: number;
}

/** Each direction in which an edge can be driven. */
export function linksOf({ shape, from, to, cost }: InstanceEdge): InstanceLink[] {
  if (shape === 'node') return [];
  const forward = { from, to, cost };
  return shape === 'arc' ? [forward] : [forward, { from: to, to: from, cost }];
}

export function checkConnected(
  depot: number,
  required: Map<InstanceEdge, Line>,
  optional: InstanceEdge[],
): void {
  const links = [...required.keys(), ...optional].flatMap(linksOf);
  const reachedAlong = (tail: 'from' | 'to', head: 'from' | 'to'): Set<number> => {
    const byTail = groupBy(links, (link) => link[tail]);
    const reached = new Set([depot]);
    for (const vertex of reached)
      for (const link of byTail.get(vertex) ?? []) reached.add(link[head]);
    return reached;
  };
  const [fromDepot, toDepot] = [reachedAlong('from', 'to'), reachedAlong('to', 'from')];
  for (const [{ shape = 'edge', from, to }, line] of required) {
    if (fromDepot.has(from) && toDepot.has(to)) continue;
    const name = shape === 'node' ? `node ${from}` : `${shape} (${from}, ${to})`;
    throw lineError(line, `the required ${name} is not connected to the depot.`);
  }
}
