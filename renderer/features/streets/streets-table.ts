import { distinct, groupBy, largest } from '../../../shared/base/collections';
import { counted, formatLength, formatWeight } from '../../../shared/base/units';
import { vehicleColour } from '../../../shared/cartography/route-style';
import { hasLoad } from '../../../shared/model/job';
import type { Street, StreetDetails } from '../../../shared/model/street-schema';
import { frequencyOf, priorityOf, timesText } from '../../../shared/model/streets';
import { ROAD_CLASS_LABELS } from '../../../shared/roads/road-classes';
import { lengthOfStreets, routesOfStreet } from '../../state/chosen-streets';
import type { ProjectDocument } from '../../state/document.svelte';
import type { Proposal } from '../../state/proposal.svelte';
import type { SelectionState } from '../../state/selection-state.svelte';
import { marksOf } from '../../ui/row-marks';
import type { TableColumn, TableModel, TableRow } from '../../ui/table-model';
import { theme } from '../../ui/theme.svelte';
import { routeColumnWidth } from '../../ui/vehicle-options';
import { handlesFor, marksAmong, selectionOfStreets } from './street-rows';
import { totalOfStreets } from './street-totals';
import { FREQUENCY_LABELS, propertiesText, sideOption } from './street-words';

interface DetailColumn extends TableColumn {
  /** Set if it is only for jobs whose streets have this detail. */
  detail?: keyof StreetDetails;
  textOf: (street: Street, doc: ProjectDocument) => string;
}

const COLLATOR = new Intl.Collator('en', { numeric: true });

/** Each is shown only if some street has something in it. */
const DETAIL_COLUMNS: DetailColumn[] = [
  { heading: 'Kind', width: 124, textOf: ({ roadClass }) => ROAD_CLASS_LABELS[roadClass] },
  {
    heading: 'Priority',
    width: 48,
    detail: 'priority',
    textOf: (street, { job, project }) => String(priorityOf(job.streets, street, project)),
  },
  {
    heading: 'How often',
    width: 68,
    detail: 'frequency',
    textOf: (street, { job, project }) =>
      FREQUENCY_LABELS[frequencyOf(job.streets, street, project) ?? 'monthly'],
  },
  { heading: 'Lanes', width: 46, detail: 'lanes', textOf: ({ lanes }) => String(lanes ?? '') },
  {
    heading: 'Width',
    width: 44,
    detail: 'widthM',
    isNumber: true,
    textOf: ({ widthM }) => (widthM ? `${widthM} m` : ''),
  },
  { heading: 'Passes', width: 46, detail: 'passes', textOf: ({ passes }) => String(passes ?? '') },
  {
    heading: 'Sides',
    width: 100,
    detail: 'sides',
    textOf: (street, { job }) => sideOption(job, street)[1],
  },
  { heading: 'Present route', width: 84, textOf: ({ presentRoute = '' }) => presentRoute },
  { heading: 'Take care', textOf: cautionsOf },
];

function cautionsOf({ hazards, isNarrow, avoid, only, notes }: Street): string {
  return [hazards, isNarrow && 'Narrow', timesText(avoid, only), notes].filter(Boolean).join(' · ');
}

/** Counts segments if all have one name, as in a layer without names. */
function titleOf(streets: Street[]): string {
  const nameCount = distinct(streets.map(({ name }) => name)).length;
  return nameCount === 1 ? counted(streets.length, 'segment') : counted(nameCount, 'street');
}

/** The chosen streets. Segments share a row if they have the same name, details and routes. */
export function streetsTable(
  doc: ProjectDocument,
  selection: SelectionState,
  proposal: Proposal,
): TableModel {
  const { job, project, plan } = doc;
  const { streets, settings } = project;
  const vehiclesOf = ({ id }: Street): string[] =>
    routesOfStreet(plan, id).map((route) => plan?.routes[route].vehicle ?? '');
  const hasProperties = job.streets?.servesProperties ?? false;
  const details = DETAIL_COLUMNS.filter(
    ({ detail, textOf }) =>
      (!detail || job.streets?.details.includes(detail)) &&
      streets.some((street) => textOf(street, doc)),
  );
  const detailsOf = (street: Street): string[] => details.map(({ textOf }) => textOf(street, doc));
  const groups = [
    ...groupBy(streets, (street) =>
      [street.name, routesOfStreet(plan, street.id).join(), ...detailsOf(street)].join('\n'),
    ).values(),
  ].sort(([a], [b]) => COLLATOR.compare(a.name, b.name));
  const marks = marksOf(project, plan);
  const cellsOf = (pieces: Street[]): string[] => [
    pieces[0].name,
    ...(plan ? [vehiclesOf(pieces[0]).join(', ') || `Not ${job.words.served}`] : []),
    ...detailsOf(pieces[0]),
    ...(hasProperties ? [propertiesCell(doc, pieces)] : []),
    formatLength(lengthOfStreets(pieces), settings.units),
    ...(hasLoad(job) ? [formatWeight(Math.round(totalOfStreets(doc, pieces, 'weightKg')))] : []),
  ];
  const rows = groups.map((pieces): TableRow => {
    const route = routesOfStreet(plan, pieces[0].id).at(0);
    let cells: string[] | undefined;
    return {
      key: pieces[0].id,
      // Computed on demand, since few rows of a large table are ever shown.
      get cells() {
        return (cells ??= cellsOf(pieces));
      },
      colour: plan && route !== undefined ? vehicleColour(plan, route, theme.isDark) : undefined,
      isMuted: plan !== null && route === undefined,
      ...marksAmong(marks, pieces),
      onSelect: () => selection.set(selectionOfStreets(null, pieces)),
    };
  });
  const mostRoutes = largest(groups.map(([{ id }]) => routesOfStreet(plan, id).length));
  return {
    title: titleOf(streets),
    columns: [
      { heading: 'Street' },
      ...(plan ? [{ heading: job.words.Route, width: routeColumnWidth(plan, mostRoutes) }] : []),
      ...details,
      ...(hasProperties ? [{ heading: 'Properties', width: 72, isNumber: true }] : []),
      { heading: 'Length', width: 60, isNumber: true },
      ...(hasLoad(job) ? [{ heading: job.words.Load, width: 72, isNumber: true }] : []),
    ],
    rows,
    ...handlesFor(
      doc,
      selection,
      proposal,
      null,
      new Map(groups.map((pieces) => [pieces[0].id, pieces])),
    ),
  };
}

function propertiesCell(doc: ProjectDocument, pieces: Street[]): string {
  return propertiesText(
    totalOfStreets(doc, pieces, 'properties'),
    pieces.some(({ properties }) => properties === undefined),
  );
}
