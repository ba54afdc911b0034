import { firstFew, groupBy } from '../../base/collections';
import { formatLength } from '../../base/units';
import { unservedGroups } from '../../cartography/route-parts';
import type { UnservedGroup } from '../../cartography/route-parts';
import { vehicleColour } from '../../cartography/route-style';
import { heldWorkOf } from '../figures/cautions';
import { yardstickSentence } from '../figures/comparisons';
import { planTotals, routeFigures } from '../figures/headline-figures';
import { bold, noteIfAny } from './blocks';
import type { Chapter, PrintedRow, PrintedTable } from './blocks';
import { cautionsOf, titleOf } from './pack';
import type { Pack } from './pack';
import type { SheetJob } from './sheet-job';
import { routeNumber, summaryMap } from './summary-map';

/** More names than this under one reason would bury the summary. */
const UNSERVED_NAMED = 300;
/** A row is never cut between pages, so a long list takes several. */
const NAMES_TO_A_ROW = 12;
const NO_BREAK_SPACE = '\u00a0';

/** For the office: every route on one map, the totals, and what is not served. */
export function summaryChapter(pack: Pack<SheetJob>): Chapter {
  const { job, plan, project } = pack;
  const { units } = project.settings;
  return {
    title: `Summary: ${project.name}`,
    blocks: [
      ...cautionsOf(pack, null),
      { kind: 'figures', entries: planTotals(job, plan, units, project) },
      { kind: 'figures', entries: job.sheets.loadFigures?.(plan, project) ?? [] },
      ...noteIfAny(job.sheets.loadNote?.(plan, project)),
      ...noteIfAny(job.sheets.figuresNote?.(plan)),
      ...noteIfAny(yardstickSentence(plan, units)),
      summaryMap(pack),
      routeTable(pack),
      unservedTable(pack),
    ],
  };
}

function routeTable(pack: Pack<SheetJob>): PrintedTable {
  const { job, plan, project } = pack;
  const figures = plan.routes.map((route) => routeFigures(job, route, plan, project));
  return {
    kind: 'table',
    title: job.words.Routes,
    columns: [
      { heading: '', width: 16 },
      { heading: 'Name' },
      ...(figures.at(0) ?? []).map(([heading]) => ({ heading, width: 42, isNumber: true })),
    ],
    rows: plan.routes.map((route, at) => ({
      cells: [
        { swatch: vehicleColour(plan, at), label: routeNumber(route, at) },
        bold(titleOf(pack, route)),
        ...figures[at].map(([, value]) => value),
      ],
    })),
  };
}

function unservedTable({ plan, project }: Pack): PrintedTable {
  const nameOf = ({ title, lengthM }: UnservedGroup): string => {
    const length = formatLength(lengthM, project.settings.units).replace(' ', NO_BREAK_SPACE);
    return lengthM > 0 ? `${title}, ${length}` : title;
  };
  const rows: PrintedRow[] = [];
  for (const [reason, groups] of groupBy(unservedGroups(plan), ({ message }) => message)) {
    const names = firstFew(groups.map(nameOf), UNSERVED_NAMED, (count) => `And ${count} more`);
    for (let at = 0; at < names.length; at += NAMES_TO_A_ROW)
      rows.push({ cells: [names.slice(at, at + NAMES_TO_A_ROW).join('; '), reason] });
  }
  const held = project.heldRows.slice(0, UNSERVED_NAMED).map(heldWorkOf);
  rows.push(...held.map(({ title, message }) => ({ cells: [title, message] })));
  return {
    kind: 'table',
    title: 'Not served',
    columns: [{ heading: 'What' }, { heading: 'Why', width: 200 }],
    rows,
  };
}
