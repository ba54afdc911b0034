import type { InstanceVehicle } from './instance';
import { amountOn, countOn, lineError } from './lines';
import type { Line } from './lines';
import { indexOn } from './sections';
import type { Listed, SectionRowReader, Sections } from './sections';

export const FLEET_SECTIONS = [
  'CAPACITY_SECTION',
  'VEHICLES_DEPOT_SECTION',
  'VEHICLES_RELOAD_DEPOT_SECTION',
  'VEHICLES_FIXED_COST_SECTION',
  'VEHICLES_UNIT_DISTANCE_COST_SECTION',
];

export function readDepots(file: Sections, nodes: Listed): number[] {
  const { heading, rows } = file.require('DEPOT_SECTION');
  const depots = rows.flatMap((line) =>
    line.text
      .split(/\s+/)
      .filter((word) => word !== '-1')
      .map((word) => indexOn(line, word, nodes)),
  );
  if (depots.length === 0) throw lineError(heading, 'expected one depot, not 0.');
  if (new Set(depots).size < depots.length) throw lineError(heading, 'a depot is listed twice.');
  if (
    depots.length > 1 &&
    !file.has('VEHICLES_DEPOT_SECTION') &&
    !file.has('VEHICLES_RELOAD_DEPOT_SECTION')
  ) {
    throw lineError(
      heading,
      `expected one depot, not ${depots.length}, as there is no VEHICLES_DEPOT_SECTION.`,
    );
  }
  return depots;
}

/** The vehicles of a file that lists them one by one. Its costs are `costScale` times their value. */
export function readFleet(
  file: Sections,
  nodes: Listed,
  depots: number[],
  costScale: number,
): InstanceVehicle[] | undefined {
  if (!FLEET_SECTIONS.some((name) => file.has(name))) return undefined;
  const vehicles = { noun: 'vehicle', key: 'VEHICLES', count: file.header.count('VEHICLES') };
  const column = <T>(name: string, read: SectionRowReader<T>, width = 1): T[] | null =>
    file.column(name, vehicles, width, read);
  const depotOn = (line: Line, word: string): number => {
    const node = indexOn(line, word, nodes);
    if (!depots.includes(node)) throw lineError(line, `node ${word} is not a depot.`);
    return node;
  };
  const cost: SectionRowReader<number> = (line, [word]) =>
    amountOn(line, word, 'the cost') / costScale;
  const capacities = column('CAPACITY_SECTION', (line, [word]) =>
    countOn(line, word, 'the capacity'),
  );
  const homes = column('VEHICLES_DEPOT_SECTION', (line, [word]) => depotOn(line, word));
  const reloads = column(
    'VEHICLES_RELOAD_DEPOT_SECTION',
    (line, words) => words.map((word) => depotOn(line, word)),
    0,
  );
  const fixedCosts = column('VEHICLES_FIXED_COST_SECTION', cost);
  const unitCosts = column('VEHICLES_UNIT_DISTANCE_COST_SECTION', cost);
  if (vehicles.count === 0)
    throw lineError(file.header.require('VEHICLES'), 'there must be at least one vehicle.');
  return Array.from({ length: vehicles.count }, (_, vehicle) => ({
    depot: homes?.[vehicle] ?? depots[0],
    capacity: capacities?.[vehicle] ?? file.header.count('CAPACITY'),
    fixedCost: fixedCosts?.[vehicle] ?? 0,
    unitCost: unitCosts?.[vehicle] ?? 1,
    reloadDepots: reloads?.[vehicle] ?? [],
  }));
}
