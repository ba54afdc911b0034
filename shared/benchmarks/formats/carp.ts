import { quoted } from '../../base/user-error';
import { checkConnected, checkCount, vertexOn } from './arc-checks';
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
      from: vertexOn(line, from, vertexCount),
      to: vertexOn(line, to, vertexCount),
      cost: countOn(line, cost, 'the cost'),
      demand: demand === undefined ? 0 : demandOn(line, demand, capacity),
    };
    if (demand === undefined) optional.push(edge);
    else required.set(edge, line);
  }
  checkCount(header, ['ARISTAS_REQ', 'EDGES_REQ'], required.size, 'required edges');
  checkCount(header, ['ARISTAS_NOREQ', 'EDGES_NOREQ'], optional.length, 'other edges');

  const depotLine = header.require('DEPOSITO', 'DEPOT');
  const depot = vertexOn(depotLine, depotLine.text, vertexCount);
  checkConnected(depot, required, optional);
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
