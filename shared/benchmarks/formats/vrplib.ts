import { largest, sumBy } from '../../base/collections';
import { quoted } from '../../base/user-error';
import { METRICS } from './instance';
import type { InstanceNode, Metric, NodeInstance, Rounding } from './instance';
import { amountOn, demandOn, lineError, numberOn, windowOn } from './lines';
import type { Header, Line } from './lines';
import { Sections } from './sections';
import type { Listed, SectionRowReader } from './sections';
import { FLEET_SECTIONS, readDepots, readFleet } from './vrplib-fleet';
import { readWeightMatrix } from './weight-matrix';

const TYPES = [
  'CVRP',
  'ACVRP',
  'DCVRP',
  'CVRPTW',
  'VRPTW',
  'MDVRPTW',
  'HFVRP',
  'VRPB',
  'MTVRPTWR',
  'PCVRPTW',
  'TSP',
  'ATSP',
];
/** What the published values of these types assume, though their files do not say. */
const ROUNDING_OF_TYPE: Partial<Record<string, Rounding>> = { MDVRPTW: 'milli', HFVRP: 'exact' };
const HFVRP_COST_SCALE = 100;
const SECTIONS = [
  'NODE_COORD_SECTION',
  'DISPLAY_DATA_SECTION',
  'EDGE_WEIGHT_SECTION',
  'DEMAND_SECTION',
  'BACKHAUL_SECTION',
  'SERVICE_TIME_SECTION',
  'TIME_WINDOW_SECTION',
  'RELEASE_TIME_SECTION',
  'PRIZE_SECTION',
  'DEPOT_SECTION',
  ...FLEET_SECTIONS,
];

/** Reads TSPLIB and VRPLIB text. A travelling salesman is one vehicle with nothing to carry. */
export function readVrplib(lines: Line[]): NodeInstance {
  const file = new Sections(lines, SECTIONS);
  const { header } = file;
  const type = typeOf(header);
  const isTour = type.endsWith('TSP');
  const size = header.count('DIMENSION');
  if (size === 0) throw lineError(header.require('DIMENSION'), 'there must be at least a depot.');
  const listed = { noun: 'node', key: 'DIMENSION', count: size };
  const metric = metricOf(header);

  const point: SectionRowReader<[number, number]> = (line, [x, y]) => [
    numberOn(line, x, 'x'),
    numberOn(line, y, 'y'),
  ];
  const { heading, rows } = file.require(
    metric === 'EXPLICIT' ? 'EDGE_WEIGHT_SECTION' : 'NODE_COORD_SECTION',
  );
  const coordinates =
    file.column('NODE_COORD_SECTION', listed, 2, point) ??
    file.column('DISPLAY_DATA_SECTION', listed, 2, point);
  if (size > sumBy(lines, ({ text }) => text.length)) {
    throw lineError(header.require('DIMENSION'), `the file is too short to hold ${size} nodes.`);
  }
  const weights =
    metric === 'EXPLICIT'
      ? readWeightMatrix(header.require('EDGE_WEIGHT_FORMAT'), heading, rows, size)
      : null;

  if (!isTour) file.require('DEMAND_SECTION');
  const depots = isTour ? [0] : readDepots(file, listed);
  const fleet = readFleet(file, listed, depots, type === 'HFVRP' ? HFVRP_COST_SCALE : 1);
  const capacities = fleet?.map((vehicle) => vehicle.capacity) ?? [
    isTour ? 1 : header.count('CAPACITY'),
  ];
  const capacity = largest(capacities);
  return {
    kind: 'nodes',
    name: header.find('NAME')?.text ?? '',
    nodes: readNodes(file, listed, depots, capacity),
    depot: depots[0],
    ...(depots.length > 1 && { otherDepots: depots.slice(1) }),
    ...(fleet && { fleet }),
    metric,
    rounding: ROUNDING_OF_TYPE[type] ?? (file.has('TIME_WINDOW_SECTION') ? 'dimacs' : 'nint'),
    coordinates,
    weights,
    capacity,
    vehicles: isTour ? 1 : vehicleLimitOf(header),
    maxDuration: header.amountIfAny('DISTANCE') ?? header.amountIfAny('VEHICLES_MAX_DURATION'),
  };
}

function vehicleLimitOf(header: Header): number | null {
  return header.find('VEHICLES') ? header.count('VEHICLES') : null;
}

function typeOf(header: Header): string {
  const line = header.find('TYPE');
  const type = line?.text.toUpperCase().split(/\s/)[0] ?? 'CVRP';
  if (!line || TYPES.includes(type)) return type;
  throw lineError(
    line,
    `problems of type ${quoted(line.text)} cannot be solved. Known: ${TYPES.join(', ')}.`,
  );
}

function metricOf(header: Header): Metric {
  const line = header.require('EDGE_WEIGHT_TYPE');
  const metric = METRICS.find((name) => name === line.text.toUpperCase());
  if (metric) return metric;
  throw lineError(line, `unknown distances ${quoted(line.text)}. Known: ${METRICS.join(', ')}.`);
}

function readNodes(
  file: Sections,
  listed: Listed,
  depots: number[],
  capacity: number,
): InstanceNode[] {
  const loads = (name: string): number[] | null =>
    file.column(name, listed, 1, (line, [word]) => demandOn(line, word, capacity));
  const amounts = (name: string, what: string): number[] | null =>
    file.column(name, listed, 1, (line, [word]) => amountOn(line, word, what));
  const demands = loads('DEMAND_SECTION');
  const backhauls = loads('BACKHAUL_SECTION');
  const services = amounts('SERVICE_TIME_SECTION', 'the service time');
  const releases = amounts('RELEASE_TIME_SECTION', 'the release time');
  const prizes = amounts('PRIZE_SECTION', 'the prize');
  const windows = file.column('TIME_WINDOW_SECTION', listed, 2, (line, [from, to]) =>
    windowOn(line, from, to),
  );
  const commonService = file.header.amountIfAny('SERVICE_TIME') ?? 0;
  return Array.from({ length: listed.count }, (_, node) => ({
    demand: demands?.[node] ?? 0,
    service: depots.includes(node) ? 0 : (services?.[node] ?? commonService),
    window: windows?.[node] ?? null,
    ...(backhauls && { backhaul: backhauls[node] }),
    ...(releases && { release: releases[node] }),
    ...(prizes && { prize: prizes[node] }),
  }));
}
