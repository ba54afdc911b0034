import { rowsOf } from '../../cartography/route-parts';
import type { RouteRow } from '../../cartography/route-parts';
import type { PlanRoute } from '../../model/plan';
import { estimatedPropertyCount } from '../../model/plan-figures';
import type { Job } from '../../model/project';
import type { Block, Chapter, Figure } from './blocks';
import { manifestLists } from './manifest';
import { cautionsOf } from './pack';
import type { Pack } from './pack';
import { figuresOf, saltFigures, titleOf } from './route-headlines';
import { RouteMaps } from './route-maps';
import { streetList } from './street-list';

const BLANKS: Record<Job, string[]> = {
  deliveries: ['Driver', 'Registration', 'Time out', 'Time back'],
  gritting: ['Driver', 'Time out', 'Time back', 'Weight out', 'Weight in', 'Signature'],
  refuse: ['Date', 'Crew', 'Registration', 'Missed bins'],
};
const ESTIMATES_NOTE: Block = {
  kind: 'note',
  text: '“c.” marks properties that are estimated from the length of the street.',
};

/** For a driver: one route's figures, maps and lists. */
export function routeChapter(pack: Pack, index: number): Chapter {
  const { plan, project } = pack;
  const route = plan.routes[index];
  const rows = rowsOf(route);
  const maps = new RouteMaps(pack, index, rows);
  const figures = figuresOf(plan.job, route, project.settings.units);
  const listsOf = plan.job === 'deliveries' ? manifestLists : streetLists;
  return {
    title: titleOf(pack, route),
    blocks: [
      ...cautionsOf(pack, index),
      {
        kind: 'figures',
        entries: plan.job === 'refuse' ? [...figures, ...turnsOf(route)] : figures,
      },
      ...saltFigures(pack, route),
      { kind: 'blanks', labels: BLANKS[plan.job] },
      ...maps.overview(),
      ...listsOf(pack, route, rows, maps),
      ...maps.detailMaps(),
    ],
  };
}

function turnsOf({ deadEndCount = 0, uTurnCount = 0 }: PlanRoute): Figure[] {
  return [
    ['Dead ends', String(deadEndCount)],
    ['U-turns', String(uTurnCount)],
  ];
}

function streetLists(pack: Pack, route: PlanRoute, rows: RouteRow[], maps: RouteMaps): Block[] {
  if (!pack.prints('list')) return [];
  const list = streetList(pack, rows, maps);
  return estimatedPropertyCount(route) > 0 ? [ESTIMATES_NOTE, list] : [list];
}
