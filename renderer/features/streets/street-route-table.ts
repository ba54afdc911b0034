import { distinct, sumBy } from '../../../shared/base/collections';
import { formatClock, formatLength, formatWeight } from '../../../shared/base/units';
import { rowsOf } from '../../../shared/cartography/route-parts';
import { lonLatOf } from '../../../shared/geometry/geo';
import type { Visit } from '../../../shared/model/plan';
import type { Street } from '../../../shared/model/project';
import { streetIdOf } from '../../../shared/model/streets';
import type { ProjectDocument } from '../../state/document.svelte';
import type { Proposal } from '../../state/proposal.svelte';
import type { SelectionState } from '../../state/selection-state.svelte';
import { JOB_WORDS } from '../../ui/job-words';
import { marksOf } from '../../ui/row-marks';
import type { TableRow } from '../../ui/table-model';
import { handlesFor, marksAmong, selectionOfStreets } from './street-rows';
import type { StreetTable } from './street-rows';
import { propertiesText } from './street-words';

/** One route, row by row, with its tips, refills, bins and break between them. */
export function streetRouteTable(
  doc: ProjectDocument,
  selection: SelectionState,
  proposal: Proposal,
  index: number,
): StreetTable {
  const { project, plan, streets } = doc;
  const route = plan?.routes.at(index);
  const isRefuse = project.job === 'refuse';
  const marks = marksOf(project, plan);
  const streetsByRow = new Map<string, Street[]>();
  const weightOf = (visits: Visit[]): string => {
    const kg = Math.round(sumBy(visits, ({ quantityKg }) => quantityKg));
    return kg > 0 ? formatWeight(kg) : '';
  };
  const actions = {
    order: 'Bin',
    renewal: JOB_WORDS[project.job].Renewal,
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
        ...(isRefuse ? [''] : []),
        '',
        weightOf([visit]),
      ],
      ...marks.get(visit.id),
      onSelect: () =>
        selection.set({
          route: index,
          item: { key: visit.id, lines: [[lonLatOf(visit)]] },
        }),
    }));
  const rows = (route ? rowsOf(route) : []).flatMap(
    ({
      number,
      startS,
      isServed,
      instruction,
      lengthM,
      line,
      streets: passes,
      halts,
    }): TableRow[] => {
      const key = String(number);

      const pieces = distinct(passes.flatMap(({ id }) => streets.byId.get(streetIdOf(id)) ?? []));
      streetsByRow.set(key, pieces);
      const properties = propertiesText(
        sumBy(passes, (pass) => pass.properties ?? 0),
        passes.some(({ isEstimate }) => isEstimate),
      );
      const row: TableRow = {
        key,
        cells: [
          ...[
            key,
            formatClock(startS),
            isServed ? (isRefuse ? 'Collect' : 'Salt') : 'Travel',
            instruction,
          ],
          ...(isRefuse ? [passes.length > 0 ? properties : ''] : []),
          ...[formatLength(lengthM, project.settings.units), weightOf(passes)],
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
      return [row, ...visitRows(halts)];
    },
  );
  return {
    title: `${route?.vehicle ?? ''}: ${JOB_WORDS[project.job].route} sheet`,
    columns: [
      { heading: 'Row', width: 46 },
      { heading: 'Time', width: 70 },
      { heading: 'Action', width: 60 },
      { heading: 'Road' },
      ...(isRefuse ? [{ heading: 'Properties', width: 72, isNumber: true }] : []),
      { heading: 'Length', width: 70, isNumber: true },
      { heading: JOB_WORDS[project.job].Load, width: 72, isNumber: true },
    ],
    rows,
    ...handlesFor(doc, selection, proposal, index, streetsByRow),
  };
}
