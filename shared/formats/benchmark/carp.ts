import { quoted } from '../../user-error';
import type { ArcInstance, InstanceEdge } from './instance';
import { countOn, demandOn, Header, lineError } from './lines';
import type { Line } from './lines';

const EDGE = /^\(\s*([^\s,]+)\s*,\s*([^\s)]+)\s*\)\s*coste?\s+(\S+)(?:\s+demanda?\s+(\S+))?$/i;

/** Valencia's CARP format, with Spanish or English keywords. Its vehicle count is not a limit. */
export function readCarp(lines: Line[]): ArcInstance {
  const header = new Header();
  const edgeLines = lines.filter((line) => !header.add(line) && !/^(-+|END|EOF)$/i.test(line.text));
  const capacity = header.count('CAPACIDAD', 'CAPACITY');
  const vertexCount = header.count('VERTICES', 'NODES');
  const vertexOn = (line: Line, word: string): number => {
    const vertex = countOn(line, word, 'a vertex');
    if (vertex > vertexCount) {
      throw lineError(line, `there is no vertex ${vertex}: the file has ${vertexCount}.`);
    }
    return vertex;
  };

  const required = new Map<InstanceEdge, Line>();
  const optional: InstanceEdge[] = [];
  for (const line of edgeLines) {
    const words: (string | undefined)[] | null = EDGE.exec(line.text);
    if (!words) {
      throw lineError(
        line,
        `expected an edge like "( 1, 2) coste 3 demanda 4", not ${quoted(line.text)}.`,
      );
    }
    const [, from = '', to = '', cost = '', demand] = words;
    const edge = {
      from: vertexOn(line, from),
      to: vertexOn(line, to),
      cost: countOn(line, cost, 'the cost'),
      demand: demand === undefined ? 0 : demandOn(line, demand, capacity),
    };
    if (demand === undefined) optional.push(edge);
    else required.set(edge, line);
  }
  checkCount(header, ['ARISTAS_REQ', 'EDGES_REQ'], required.size, 'required');
  checkCount(header, ['ARISTAS_NOREQ', 'EDGES_NOREQ'], optional.length, 'other');

  const depotLine = header.require('DEPOSITO', 'DEPOT');
  const depot = vertexOn(depotLine, depotLine.text);
  const reached = verticesReached(depot, [...required.keys(), ...optional]);
  for (const [{ from, to }, line] of required) {
    if (!reached.has(from)) {
      throw lineError(line, `the required edge (${from}, ${to}) is not connected to the depot.`);
    }
  }
  const name = header.find('NOMBRE', 'NAME')?.text ?? '';
  return {
    kind: 'arcs',
    name,
    required: [...required.keys()],
    optional,
    depot,
    capacity,
    vehicles: null,
  };
}

function checkCount(header: Header, keys: string[], found: number, kind: string): void {
  const stated = header.count(...keys);
  if (stated === found) return;
  throw lineError(
    header.require(...keys),
    `${stated} ${kind} edges are announced, but ${found} are listed.`,
  );
}

/** The edges at each vertex, as the vertex at the other end and the cost. */
export function adjacency(edges: InstanceEdge[]): Map<number, { to: number; cost: number }[]> {
  const links = new Map<number, { to: number; cost: number }[]>();
  const link = (from: number, to: number, cost: number): void => {
    if (!links.has(from)) links.set(from, []);
    links.get(from)?.push({ to, cost });
  };
  for (const { from, to, cost } of edges) {
    link(from, to, cost);
    link(to, from, cost);
  }
  return links;
}

function verticesReached(start: number, edges: InstanceEdge[]): Set<number> {
  const links = adjacency(edges);
  const reached = new Set([start]);
  for (const vertex of reached) for (const { to } of links.get(vertex) ?? []) reached.add(to);
  return reached;
}
