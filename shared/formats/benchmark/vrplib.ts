import { quoted, UserError } from '../../user-error';
import { METRICS } from './instance';
import type { NodeInstance } from './instance';
import { amountOn, countOn, demandOn, Header, lineError, numberOn, windowOn } from './lines';
import type { Line } from './lines';
import { readWeightMatrix } from './weight-matrix';

const TYPES = ['CVRP', 'ACVRP', 'DCVRP', 'CVRPTW', 'VRPTW', 'TSP', 'ATSP'];
const SECTIONS = [
  'NODE_COORD_SECTION',
  'DISPLAY_DATA_SECTION',
  'EDGE_WEIGHT_SECTION',
  'DEMAND_SECTION',
  'SERVICE_TIME_SECTION',
  'TIME_WINDOW_SECTION',
  'DEPOT_SECTION',
];

interface Section {
  heading: Line;
  rows: Line[];
}

/** Reads TSPLIB and VRPLIB text. A travelling salesman is one vehicle with nothing to carry. */
export function readVrplib(lines: Line[]): NodeInstance {
  const { header, sections } = split(lines);
  const type = header.find('TYPE');
  const typeName = type?.text.toUpperCase().split(/\s/)[0] ?? 'CVRP';
  if (type && !TYPES.includes(typeName)) {
    throw lineError(
      type,
      `problems of type ${quoted(type.text)} cannot be solved. Known: ${TYPES.join(', ')}.`,
    );
  }
  const isTour = typeName.endsWith('TSP');
  const size = header.count('DIMENSION');
  if (size === 0) throw lineError(header.require('DIMENSION'), 'there must be at least a depot.');
  const capacity = isTour ? 1 : header.count('CAPACITY');
  const metricLine = header.require('EDGE_WEIGHT_TYPE');
  const metric = METRICS.find((name) => name === metricLine.text.toUpperCase());
  if (!metric) {
    throw lineError(
      metricLine,
      `unknown distances ${quoted(metricLine.text)}. Known: ${METRICS.join(', ')}.`,
    );
  }

  const needed = (name: string): Section => {
    const section = sections.get(name);
    if (!section) throw new UserError(`there is no ${name}. Is the file cut short?`);
    return section;
  };
  const column = <T>(name: string, width: number, read: RowReader<T>): T[] | null =>
    sections.has(name) ? readByNode(needed(name), size, width, read) : null;
  const point: RowReader<[number, number]> = (line, [x, y]) => [
    numberOn(line, x, 'x'),
    numberOn(line, y, 'y'),
  ];

  const distances = needed(metric === 'EXPLICIT' ? 'EDGE_WEIGHT_SECTION' : 'NODE_COORD_SECTION');
  const coordinates =
    column('NODE_COORD_SECTION', 2, point) ?? column('DISPLAY_DATA_SECTION', 2, point);
  if (size > lines.reduce((total, line) => total + line.text.length, 0)) {
    throw lineError(header.require('DIMENSION'), `the file is too short to hold ${size} nodes.`);
  }
  const weights =
    metric === 'EXPLICIT'
      ? readWeightMatrix(
          header.require('EDGE_WEIGHT_FORMAT'),
          distances.heading,
          distances.rows,
          size,
        )
      : null;
  if (!isTour) needed('DEMAND_SECTION');
  const demands = column('DEMAND_SECTION', 1, (line, [word]) => demandOn(line, word, capacity));
  const services = column('SERVICE_TIME_SECTION', 1, (line, [word]) =>
    amountOn(line, word, 'the service time'),
  );
  const windows = column('TIME_WINDOW_SECTION', 2, (line, [from, to]) => windowOn(line, from, to));
  const depot = isTour ? 0 : readDepot(needed('DEPOT_SECTION'), size);
  const commonService = header.amountIfAny('SERVICE_TIME') ?? 0;

  return {
    kind: 'nodes',
    name: header.find('NAME')?.text ?? '',
    nodes: Array.from({ length: size }, (_, node) => ({
      demand: demands?.[node] ?? 0,
      service: node === depot ? 0 : (services?.[node] ?? commonService),
      window: windows?.[node] ?? null,
    })),
    depot,
    metric,
    rounding: windows ? 'dimacs' : 'nint',
    coordinates,
    weights,
    capacity,
    vehicles: isTour ? 1 : header.find('VEHICLES') ? header.count('VEHICLES') : null,
    maxDuration: header.amountIfAny('DISTANCE') ?? header.amountIfAny('VEHICLES_MAX_DURATION'),
  };
}

function split(lines: Line[]): { header: Header; sections: Map<string, Section> } {
  const header = new Header();
  const sections = new Map<string, Section>();
  let section: Section | null = null;
  for (const line of lines) {
    const word = line.text.toUpperCase().replace(/ ?:$/, '');
    if (word === 'EOF') break;
    if (/^\w+_SECTION$/.test(word)) {
      if (!SECTIONS.includes(word))
        throw lineError(line, `problems with a ${word} cannot be solved.`);
      if (sections.has(word)) throw lineError(line, `there is a second ${word}.`);
      sections.set(word, (section = { heading: line, rows: [] }));
    } else if (header.add(line)) {
      section = null;
    } else if (section) {
      section.rows.push(line);
    } else {
      throw lineError(line, `expected "KEY : value" or a section, not ${quoted(line.text)}.`);
    }
  }
  return { header, sections };
}

type RowReader<T> = (line: Line, words: string[]) => T;

/** Reads a section that has one row for each node, in any order. */
function readByNode<T>(
  { heading, rows }: Section,
  size: number,
  width: number,
  read: RowReader<T>,
): T[] {
  if (rows.length !== size) {
    throw lineError(heading, `DIMENSION is ${size}, but ${heading.text} has ${rows.length} rows.`);
  }
  const values = new Array<T>(size);
  for (const line of rows) {
    const [id, ...words] = line.text.split(/\s+/);
    const node = nodeOn(line, id, size);
    if (words.length < width) throw lineError(line, `expected a node and ${width} more numbers.`);
    if (node in values) throw lineError(line, `node ${id} is listed twice.`);
    values[node] = read(line, words);
  }
  return values;
}

function readDepot({ heading, rows }: Section, size: number): number {
  const depots = rows.flatMap((line) =>
    line.text
      .split(/\s+/)
      .filter((word) => word !== '-1')
      .map((word) => nodeOn(line, word, size)),
  );
  if (depots.length !== 1) throw lineError(heading, `expected one depot, not ${depots.length}.`);
  return depots[0];
}

function nodeOn(line: Line, word: string, size: number): number {
  const id = countOn(line, word, 'the node');
  if (id < 1 || id > size) throw lineError(line, `node ${id} is not between 1 and ${size}.`);
  return id - 1;
}
