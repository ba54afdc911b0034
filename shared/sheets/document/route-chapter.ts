import { rowsOf } from '../../cartography/route-parts';
import { driverNameOf } from '../../model/drivers';
import { routeFigures } from '../figures/headline-figures';
import { noteIfAny } from './blocks';
import type { Chapter } from './blocks';
import { cautionsOf, titleOf } from './pack';
import type { Pack } from './pack';
import type { SheetJob } from './sheet-job';

/** One route's figures, maps and lists for its driver, and then whatever is for other readers. */
export function routeChapters(pack: Pack<SheetJob>, index: number): Chapter[] {
  const { job, plan, project } = pack;
  const { sheets } = job;
  const route = plan.routes[index];
  const sheet = { pack, route, index, rows: rowsOf(route) };
  const figures = routeFigures(job, route, plan, project);
  const [title, cautions] = [titleOf(pack, route), cautionsOf(pack, index)];
  const annexes = (sheets.annexes?.(sheet) ?? []).filter(({ blocks }) => blocks.length > 0);
  return [
    {
      title,
      blocks: [
        ...cautions,
        { kind: 'figures', entries: [...figures, ...(sheets.routeFigures?.(route) ?? [])] },
        { kind: 'figures', entries: sheets.loadFigures?.(plan, project, route) ?? [] },
        ...noteIfAny(sheets.loadNote?.(plan, project)),
        ...noteIfAny(sheets.figuresNote?.(route)),
        { kind: 'blanks', entries: sheets.blanks(driverNameOf(project, route.vehicleId)) },
        ...sheets.lists(sheet),
      ],
    },
    ...annexes.map(({ part, blocks }) => ({
      title: `${title} · ${part}`,
      blocks: [...cautions, ...blocks],
    })),
  ];
}
