import { byId, distinct, groupBy, sumBy } from '../../base/collections';
import { rowsOf } from '../../cartography/route-parts';
import { lonLatOf } from '../../geometry/geo';
import type { LonLat } from '../../geometry/geo';
import { amountOf } from '../../model/loads';
import type { PlanRoute, Visit } from '../../model/plan';
import { transfersOf } from '../../model/plan-figures';
import type { Street } from '../../model/street-schema';
import { streetIdOf } from '../../model/streets';
import { formatWindows } from '../../model/windows';
import type { IndexedMeasure } from '../../sheets/figures/measures';
import { clock, dataTable, freeName, plainValue } from './data-table';
import type { DataTable, ExportColumn } from './data-table';
import { plannedDayColumns } from './day-columns';
import { plannedHeading, roundedAmount } from './measure-columns';
import type { Subject } from './plan-export';
import { KML_COLUMNS, PART_COLUMN } from '../gis/plan-parts';
import type { FeatureKind } from '../gis/plan-parts';
import { visitTitle } from './card-entries';
import { orderRowsOf, stopsTable } from './stops-table';
import { totalsTable } from './totals-table';

/** A point or a line of the plan, for the formats of a GIS. */
export interface PlanFeature {
  part: FeatureKind;
  name: string;
  /** Absent for a depot, a tip and unserved work. */
  route?: PlanRoute;
  shape: { point: LonLat } | { line: LonLat[] };
  values: [heading: string, value: string | number][];
}

/** A street on one route, with its passes. */
interface Served {
  street: Omit<Street, 'id' | 'roadClass'>;
  route?: PlanRoute;
  passes: Visit[];
}

/** Under headings that the layer import knows. */
const STREET_COLUMNS: ExportColumn<Served>[] = [
  ['Route', ({ route }) => route?.vehicle],
  ['Day', ({ route }) => route?.day],
  ['Priority', ({ street, passes }) => passes.at(0)?.priority ?? street.priority ?? 1],
  ['Width (m)', ({ street }) => street.widthM],
  ['Properties', ({ street }) => street.properties],
  ['Sides', ({ street }) => street.sides],
  ['Passes', ({ street }) => street.passes],
  ['Lanes', ({ street }) => street.lanes],
  ['Frequency', ({ street, route }) => street.frequency ?? route?.frequency],
  ['Times to avoid', ({ street }) => formatWindows(street.avoid ?? [])],
  ['Only between', ({ street }) => formatWindows(street.only ?? [])],
  ['Narrow', ({ street }) => (street.isNarrow ? 'yes' : null)],
  ['Notes', ({ street }) => street.notes],
  ['Hazards', ({ street }) => street.hazards],
  ['Planned start', ({ passes }) => clock(passes.at(0)?.startS)],
];

export function featuresOf(subject: Subject): PlanFeature[] {
  const { plan, measures } = subject;
  const routeValues = valuesOf(totalsTable(subject));
  const stops = orderRowsOf(subject);
  const stopValues = valuesOf(stopsTable({ ...subject, heldRows: [] }, stops));
  const streets = streetsOf(subject);
  const streetValues = valuesOf(
    dataTable(
      'Streets',
      streets,
      [
        ...STREET_COLUMNS,
        ...measures.map(loadColumn),
        ...plannedDayColumns<Served>(subject, ({ route }) => route),
      ],
      ({ street }) => street.extra ?? [],
    ),
  );
  const sites = [plan.depot, ...plan.otherDepots, ...(plan.tips ?? []), ...transfersOf(plan)];
  return [
    ...plan.routes.map((route, at): PlanFeature => {
      const shape = lineShape(route.path);
      return { part: 'route', name: route.vehicle, route, shape, values: routeValues[at] };
    }),
    ...streets.map(({ street: { name, line }, route }, at): PlanFeature => {
      return { part: 'street', name, route, shape: lineShape(line), values: streetValues[at] };
    }),
    ...stops.flatMap(({ order: { location, ref }, route, visit }, at): PlanFeature[] => {
      if (!location) return [];
      const name = visit ? `${visit.stop}. ${visitTitle(visit)}` : ref;
      const shape = { point: lonLatOf(location) };
      return [{ part: 'stop', name, route, shape, values: stopValues[at] }];
    }),
    ...sites.map((site): PlanFeature => {
      return { part: 'site', name: site.name, shape: { point: lonLatOf(site) }, values: [] };
    }),
  ];
}

function loadColumn(measure: IndexedMeasure): ExportColumn<Served> {
  const totalOf = ({ passes }: Served): number =>
    sumBy(passes, ({ load }) => amountOf(load, measure.index));
  return [plannedHeading(measure), (served) => roundedAmount(totalOf(served), measure)];
}

/** A line needs two positions, even for a route that never leaves the yard. */
function lineShape(line: LonLat[]): PlanFeature['shape'] {
  return { line: line.length === 1 ? [line[0], line[0]] : line };
}

function streetsOf({ project, plan }: Subject): Served[] {
  const streets = byId(project.streets);
  const served = plan.routes.flatMap((route) => {
    const visits = route.visits.filter(({ kind }) => kind === 'street');
    const rows = rowsOf(route);
    return [...groupBy(visits, ({ ref }) => ref)].flatMap(([id, passes]): Served[] => {
      // Of a street that has left the project, the plan knows only the row that it lay in.
      const [first] = passes;
      const street = streets.get(id) ?? {
        name: first.name,
        line: rows.find((row) => row.streets.includes(first))?.line ?? [],
      };
      return street.line.length > 0 ? [{ street, route, passes }] : [];
    });
  });
  const begun = new Set(served.map(({ street }) => street));
  const unserved = distinct(plan.unserved.flatMap(({ id }) => streets.get(streetIdOf(id)) ?? []));
  return [
    ...served,
    ...unserved.filter((street) => !begun.has(street)).map((street) => ({ street, passes: [] })),
  ];
}

/** By row, its cells that are not empty. */
function valuesOf({ headings, rows }: DataTable): PlanFeature['values'][] {
  const reserved = ['Name', PART_COLUMN, ...KML_COLUMNS];
  const taken = [...reserved];
  for (const heading of headings) taken.push(freeName(heading, taken));
  return rows.map((row) =>
    row.flatMap((cell, at): PlanFeature['values'] => {
      const value = plainValue(cell);
      return value === null || value === '' ? [] : [[taken[reserved.length + at], value]];
    }),
  );
}
