import { formatClock } from '../../base/units';
import { hasBrokenDown, vehicleWithId } from '../../model/fleet';
import type { Visit } from '../../model/plan';
import { isTransferSite, progressOf, transferSiteIdOf } from '../../model/progress';
import { bold, muted } from './blocks';
import type { PrintedRow, PrintedTable } from './blocks';
import { loadHeading, loadLines } from './load-cells';
import type { RouteSheet } from './route-sheet';

/** Where a vehicle takes goods on, and the orders that it takes there. */
interface Loading {
  /** Null at its start. */
  at: Visit | null;
  orders: Visit[];
}

/** What is delivered last goes in first. Each trip has its own list, and so do goods that pass between vehicles. */
export function loadingLists(sheet: RouteSheet): PrintedTable[] {
  const { plan, project } = sheet.pack;
  if (hasBrokenDown(project, sheet.route.vehicleId ?? '')) return [goodsLeftOn(sheet)];
  const loadings = loadingsOf(sheet);
  const trips = loadings.filter(({ at }) => !isTransferSite(at?.depotId));
  const titleOf = (loading: Loading): string => {
    if (loading.at && !trips.includes(loading)) return loading.at.name;
    return `Loading list${trips.length > 1 ? ` for trip ${trips.indexOf(loading) + 1}` : ''}`;
  };
  return loadings.map((loading): PrintedTable => ({
    kind: 'table',
    isNarrow: true,
    title: `${titleOf(loading)}, last stop first`,
    columns: [
      { heading: '', width: 9 },
      { heading: 'Stop', width: 18, isNumber: true },
      { heading: 'Order', width: 52 },
      { heading: 'Customer' },
      { heading: loadHeading(plan), width: 38, isNumber: true },
    ],
    rows: loading.orders.map(({ stop, ref, name, load }) => ({
      cells: [{ box: 'tick' }, bold(String(stop)), ref, name, loadLines(load, plan)],
    })),
  }));
}

function loadingsOf({ pack, route }: RouteSheet): Loading[] {
  const recorded = progressOf(pack.project).started.get(route.vehicleId ?? '')?.loadings ?? [];
  const loadings: Loading[] = [{ at: null, orders: [] }];
  for (const visit of route.visits) {
    if (visit.kind === 'renewal') loadings.push({ at: visit, orders: [] });
    if (visit.kind !== 'order' || visit.isCollection) continue;
    const taken = recorded.findLastIndex((ids) => ids.includes(visit.id));
    (loadings[taken] ?? loadings[loadings.length - 1]).orders.unshift(visit);
  }
  return loadings;
}

/** What a vehicle that has broken down loaded and did not deliver, and who comes for it. */
function goodsLeftOn({ pack: { project, plan }, route }: RouteSheet): PrintedTable {
  const vehicleId = route.vehicleId ?? '';
  const { started } = progressOf(project);
  const delivered = new Set(route.visits.map(({ id }) => id));
  const loaded = new Set(started.get(vehicleId)?.loadings.flat());
  const takerOf = (id: string): PrintedRow['cells'][number] => {
    for (const { vehicleId: takerId, visits, loadings } of started.values()) {
      const renewals = visits.filter(({ depotId }) => depotId !== null);
      const at = renewals.findIndex(({ depotId }) => depotId === transferSiteIdOf(vehicleId));
      if (at < 0 || !loadings.at(at + 1)?.includes(id)) continue;
      const name = vehicleWithId(project, takerId)?.name ?? '';
      return [bold(name), muted(`at ${formatClock(renewals[at].startS)}`)];
    }
    return bold('Nobody');
  };
  const left = project.orders.filter(({ id }) => loaded.has(id) && !delivered.has(id));
  return {
    kind: 'table',
    isNarrow: true,
    title: 'Still on board at the breakdown',
    columns: [
      { heading: 'Order', width: 52 },
      { heading: 'Customer' },
      { heading: loadHeading(plan), width: 38, isNumber: true },
      { heading: 'Hand to', width: 44 },
    ],
    rows: left.map(({ id, ref, name, load }) => ({
      cells: [ref, name, loadLines(load, plan), takerOf(id)],
    })),
  };
}
