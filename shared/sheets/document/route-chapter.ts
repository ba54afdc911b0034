import { rowsOf } from '../../cartography/route-parts';
import { driverNameOf } from '../../model/drivers';
import { routeFigures } from '../figures/headline-figures';
import { noteIfAny } from './blocks';
import type { Chapter } from './blocks';
import { cautionsOf, titleOf } from './pack';
import type { Pack } from './pack';
import { RouteMaps } from './route-maps';
import type { SheetJob } from './sheet-job';

/** For a driver: one route's figures, maps and lists. */
export function routeChapter(pack: Pack<SheetJob>, index: number): Chapter {
  const { job, plan, project } = pack;
  const { sheets } = job;
  const route = plan.routes[index];
  const rows = rowsOf(route);
  const maps = new RouteMaps(pack, sheets.map, index, rows);
  const figures = routeFigures(job, route, plan, project);
  return {
    title: titleOf(pack, route),
    blocks: [
      ...cautionsOf(pack, index),
      { kind: 'figures', entries: [...figures, ...(sheets.routeFigures?.(route) ?? [])] },
      { kind: 'figures', entries: sheets.loadFigures?.(plan, project, route) ?? [] },
      ...noteIfAny(sheets.loadNote?.(plan, project)),
      ...noteIfAny(sheets.figuresNote?.(route)),
      { kind: 'blanks', entries: sheets.blanks(driverNameOf(project, route.vehicleId)) },
      ...maps.overview(),
      ...sheets.lists({ pack, route, rows, maps }),
      ...maps.detailMaps(),
    ],
  };
}
