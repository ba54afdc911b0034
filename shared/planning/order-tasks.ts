import { lonLatOf } from '../geo';
import type { LonLat } from '../geo';
import type { Project } from '../project/project';
import { serviceSecondsOf, windowOf } from '../project/work';
import { MAX_SNAP_M } from '../roads/snapper';
import type { Snap } from '../roads/snapper';
import { formatLength } from '../units';
import type { Work } from './task';

/** A stop further than this from its road may be in the wrong place. */
const FAR_SNAP_M = 200;

/** One task for each order, with a way for each direction of its road. `snap` is null with no map. */
export function orderTasks(project: Project, snap: ((place: LonLat) => Snap | null) | null): Work {
  const { units } = project.settings;
  const work: Work = { tasks: [], refused: [], warnings: [] };
  for (const order of project.orders) {
    const { id, location } = order;
    if (location === null) {
      work.refused.push({
        id,
        reason: 'no-location',
        message: 'It has no latitude and longitude.',
      });
      continue;
    }
    const at = lonLatOf(location);
    const snapped = snap?.(at);
    if (snapped === null) {
      const message = `No road within ${formatLength(MAX_SNAP_M, units)} of it connects with the depot. Check its position.`;
      work.refused.push({ id, reason: 'unreachable', message });
      continue;
    }
    if (snapped && snapped.gapM > FAR_SNAP_M) {
      work.warnings.push(
        `${order.ref} is ${formatLength(snapped.gapM, units)} from the nearest usable road.`,
      );
    }
    const serviceS = serviceSecondsOf(order, project.settings);
    const kerbs = snapped?.positions.map((position) => [position]) ?? [[]];
    work.tasks.push({
      ids: [id],
      ways: kerbs.map((kerb) => ({
        enter: kerb,
        leave: kerb,
        at,
        serviceS,
        steps: [{ kind: 'order', id }],
      })),
      loadKg: order.weightKg ?? 0,
      serviceCost: 0,
      window: windowOf(order, project),
    });
  }
  return work;
}
