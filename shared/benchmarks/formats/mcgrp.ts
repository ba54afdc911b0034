import { quoted } from '../../base/user-error';
import { checkConnected, checkCount, vertexOn } from './arc-checks';
import type { ArcInstance, InstanceEdge } from './instance';
import { countOn, demandOn, Header, lineError } from './lines';
import type { Line } from './lines';

type Column = 'label' | 'from' | 'to' | 'cost' | 'demand' | 'isRequired';

interface Table {
  heading: RegExp;
  shape: InstanceEdge['shape'];
  columns: Column[];
}

/** SINTEF's layout has a table for what is required and another for what is not. Vidal's has a flag. */
const TABLES: Table[] = [
  { heading: /^ReN\./i, shape: 'node', columns: ['from', 'demand'] },
  { heading: /^ReE\./i, shape: undefined, columns: ['label', 'from', 'to', 'cost', 'demand'] },
  { heading: /^EDGE\s+FROM/i, shape: undefined, columns: ['label', 'from', 'to', 'cost'] },
  { heading: /^ReA\./i, shape: 'arc', columns: ['label', 'from', 'to', 'cost', 'demand'] },
  { heading: /^ARC\s+FROM/i, shape: 'arc', columns: ['label', 'from', 'to', 'cost'] },
  { heading: /^-+NODES-+$/i, shape: 'node', columns: ['from', 'demand', 'isRequired'] },
  {
    heading: /^-+EDGES-+$/i,
    shape: undefined,
    columns: ['from', 'to', 'demand', 'isRequired', 'cost'],
  },
  { heading: /^-+ARCS-+$/i, shape: 'arc', columns: ['from', 'to', 'demand', 'isRequired', 'cost'] },
];
const TURNS_HEADING = /^-+TURNS-+$/i;
/** Anything else below the header is a row of column names, or a note at the end. */
const ROW = /^(N|E|A|NrE|NrA)?-?\d+\s/i;

/** Required nodes, edges and arcs, with or without turn costs. Only with them is the fleet a limit. */
export function readMcgrp(lines: Line[]): ArcInstance {
  const header = new Header();
  const body = lines.filter((line) => !header.add(line));
  const capacity = header.count('CAPACITY');
  const vertexCount = header.count('#NODES');
  const turnsAt = body.findIndex((line) => TURNS_HEADING.test(line.text));
  const required = new Map<InstanceEdge, Line>();
  const optional: InstanceEdge[] = [];
  let table: Table | undefined;
  for (const line of turnsAt < 0 ? body : body.slice(0, turnsAt)) {
    table = TABLES.find(({ heading }) => heading.test(line.text)) ?? table;
    if (!ROW.test(line.text)) continue;
    if (!table) throw lineError(line, `expected a table's heading, not ${quoted(line.text)}.`);
    const { edge, isRequired } = readRow(line, table, vertexCount, capacity);
    if (isRequired) required.set(edge, line);
    else if (edge.shape !== 'node') optional.push(edge);
  }

  const count = (edges: InstanceEdge[], shape: InstanceEdge['shape']): number =>
    edges.filter((edge) => edge.shape === shape).length;
  const tasks = [...required.keys()];
  checkCount(header, ['#REQUIRED N', '#REQUIRED-N'], count(tasks, 'node'), 'required nodes');
  checkCount(header, ['#REQUIRED E', '#REQUIRED-E'], count(tasks, undefined), 'required edges');
  checkCount(header, ['#REQUIRED A', '#REQUIRED-A'], count(tasks, 'arc'), 'required arcs');
  checkCount(header, ['#EDGES'], count([...tasks, ...optional], undefined), 'edges');
  checkCount(header, ['#ARCS'], count([...tasks, ...optional], 'arc'), 'arcs');
  const depotLine = header.require('DEPOT NODE', 'DEPOT');
  const depot = vertexOn(depotLine, depotLine.text, vertexCount);
  checkConnected(depot, required, optional);

  const name = header.find('NAME')?.text ?? '';
  const instance: ArcInstance = {
    kind: 'arcs',
    name,
    required: tasks,
    optional,
    depot,
    capacity,
    vehicles: null,
  };
  if (!header.find('#NB-TURNS')) return instance;
  const turns = turnsAt < 0 ? [] : body.slice(turnsAt).filter((line) => ROW.test(line.text));
  checkCount(header, ['#NB-TURNS'], turns.length, 'turns');
  const turnCosts = new Map(turns.map((line) => readTurn(line, vertexCount)));
  return { ...instance, turnCosts, vehicles: header.count('#VEHICLES') };
}

function wordsOn(line: Line, count: number): string[] {
  const words = line.text.split(/\s+/);
  if (words.length < count)
    throw lineError(line, `expected ${count} columns, not ${words.length}.`);
  return words;
}

function readRow(
  line: Line,
  { shape, columns }: Table,
  vertexCount: number,
  capacity: number,
): { edge: InstanceEdge; isRequired: boolean } {
  const words = wordsOn(line, columns.length);
  const cell = (column: Column): string | undefined => words[columns.indexOf(column)];
  const vertex = (word = ''): number => vertexOn(line, word.replace(/^N/i, ''), vertexCount);
  const flag = cell('isRequired');
  const isRequired =
    flag === undefined ? columns.includes('demand') : countOn(line, flag, 'IS-REQUIRED') > 0;
  const edge = {
    ...(shape && { shape }),
    from: vertex(cell('from')),
    to: vertex(cell('to') ?? cell('from')),
    cost: countOn(line, cell('cost') ?? '0', 'the cost'),
    demand: isRequired ? demandOn(line, cell('demand') ?? '', capacity) : 0,
  };
  return { edge, isRequired };
}

function readTurn(line: Line, vertexCount: number): [string, number] {
  const words = wordsOn(line, 4);
  const vertices = words.slice(0, 3).map((word) => vertexOn(line, word, vertexCount));
  return [vertices.join(), countOn(line, words[3], 'the cost')];
}
