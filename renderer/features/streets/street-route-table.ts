import { distinct, sumBy } from '../../../shared/base/collections';
import { formatClock, formatLength, formatWeight } from '../../../shared/base/units';
import { rowsOf } from '../../../shared/cartography/route-parts';
import { directionsOf, extentOf } from '../../../shared/cartography/route-rows';
import { lonLatOf } from '../../../shared/geometry/geo';
import { hasLoad } from '../../../shared/model/job';
import { weightOf } from '../../../shared/model/loads';
import type { Visit } from '../../../shared/model/plan';
import type { Street } from '../../../shared/model/street-schema';
import { streetIdOf } from '../../../shared/model/streets';
import type { ProjectDocument } from '../../state/document.svelte';
import type { Proposal } from '../../state/proposal.svelte';
import type { SelectionState } from '../../state/selection-state.svelte';
import { capitalised } from '../../ui/capitalised';
import { marksOf } from '../../ui/row-marks';
import type { TableModel, TableRow } from '../../ui/table-model';
import { handlesFor, marksAmong, selectionOfStreets } from './street-rows';
import { propertiesText } from './street-words';

/** One route, row by row, with its tips, refills, bins and break between them. */
export function streetRouteTable(
  doc: ProjectDocument,
  selection: SelectionState,
  proposal: Proposal,
  index: number,
): TableModel {
  const { project, plan, streets } = doc;
  const route = plan?.routes.at(index);
  const hasProperties = doc.job.streets?.servesProperties ?? false;
  const marks = marksOf(project, plan);
  const streetsByRow = new Map<string, Street[]>();
  const weightCells = (visits: Visit[]): string[] => {
    if (!hasLoad(doc.job)) return [];
    const kg = Math.round(sumBy(visits, ({ load }) => weightOf(load)));
    return [kg > 0 ? formatWeight(kg) : ''];
  };
  const actions = {
    order: capitalised(doc.job.words.order),
    renewal: doc.job.words.Renewal,
    break: 'Break',
    street: '',
  };

  const visitRows = (visits: Visit[]): TableRow[] =>
    visits.map((visit) => ({
      key: visit.id,
      cells: [
        '',
        formatClock(visit.startS),
        actions[visit.kind],
        visit.name || visit.ref,
        ...(hasProperties ? [''] : []),
        '',
        ...weightCells([visit]),
      ],
      ...marks.get(visit.id),
      onSelect: () =>
        selection.set({
          route: index,
          item: { key: visit.id, lines: [[lonLatOf(visit)]] },
        }),
    }));
  const rows = (route ? rowsOf(route) : []).flatMap((own): TableRow[] => {
    const { number, startS, isServed, lengthM, line, streets: passes, visitsAtEnd } = own;
    const key = String(number);
    const { units } = project.settings;
    const instruction = [extentOf(own, units).join(' '), directionsOf(own, units)]
      .filter(Boolean)
      .join(': ');
    const pieces = distinct(passes.flatMap(({ id }) => streets.byId.get(streetIdOf(id)) ?? []));
    streetsByRow.set(key, pieces);
    const properties = propertiesText(
      sumBy(passes, (pass) => pass.properties ?? 0),
      passes.some(({ isEstimate }) => isEstimate),
    );
    const row: TableRow = {
      key,
      cells: [
        ...[key, formatClock(startS), isServed ? doc.job.exports.action : 'Travel', instruction],
        ...(hasProperties ? [passes.length > 0 ? properties : ''] : []),
        ...[lengthM > 0 ? formatLength(lengthM, units) : '', ...weightCells(passes)],
      ],
      isMuted: !isServed,
      ...marksAmong(marks, pieces),
      onSelect() {
        selection.set(
          pieces.length > 0
            ? { ...selectionOfStreets(index, pieces), row: key }
            : { route: index, item: { key, lines: [line] } },
        );
      },
    };
    return [row, ...visitRows(visitsAtEnd)];
  });
  return {
    title: `${route?.vehicle ?? ''}: ${doc.job.words.route} sheet`,
    columns: [
      { heading: 'Row', width: 46 },
      { heading: 'Time', width: 70 },
      { heading: 'Action', width: 60 },
      { heading: 'Road' },
      ...(hasProperties ? [{ heading: 'Properties', width: 72, isNumber: true }] : []),
      { heading: 'Length', width: 70, isNumber: true },
      ...(hasLoad(doc.job) ? [{ heading: doc.job.words.Load, width: 72, isNumber: true }] : []),
    ],
    rows,
    ...handlesFor(doc, selection, proposal, index, streetsByRow),
  };
}
