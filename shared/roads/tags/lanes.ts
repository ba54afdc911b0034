import type { Tags } from '../osm/handler';
import type { Road } from '../road-map';

/** More than this is a slip of the mapper's, or a toll plaza. */
export const MAX_LANES = 12;

const KEYS = { all: 'lanes', forward: 'lanes:forward', backward: 'lanes:backward' };

/** Of a list such as "2;3" the most is taken, and a road of "1.5" lanes is too wide for one pass. */
export function readLanes(tags: Tags): Pick<Road, 'lanes'> {
  const counts = Object.entries(KEYS).flatMap(([name, key]) => {
    const count = Math.ceil(Math.max(...(tags.get(key) ?? '').split(';').map(Number)));
    return count >= 1 && count <= MAX_LANES ? [[name, count] as const] : [];
  });
  return counts.length > 0 ? { lanes: Object.fromEntries(counts) } : {};
}
