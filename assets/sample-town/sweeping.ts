import { HOUR_S } from '../../shared/base/units';
import type { Edit } from '../../shared/model/edit';
import { withCount } from '../../shared/model/fleet';
import type { Project } from '../../shared/model/project';
import type { StreetDetails } from '../../shared/model/street-schema';
import type { ClosedWindow } from '../../shared/model/windows';
import type { RoadMap } from '../../shared/roads/road-map';
import { quarryTip, townStreets } from './council';

const between = (from: number, to: number): ClosedWindow => ({
  fromS: from * HOUR_S,
  toS: to * HOUR_S,
});

const BY_NAME = new Map<string, StreetDetails>([
  ['High Street (A90)', { frequency: 'daily', only: [between(6, 9)] }],
  ['Bridge Street (A91)', { frequency: 'daily' }],
  ['Market Circus', { frequency: 'daily' }],
  ['Ridge Way', { avoid: [between(8.25, 9.25), between(12, 13)], notes: 'Northfield School' }],
]);

/** The shopping streets daily and before the cars come, the other main roads weekly, and the rest monthly. */
export function sweepingSample(project: Project, readMap: () => RoadMap): Edit {
  return {
    streets: townStreets(readMap()).map((street) => ({ ...street, ...BY_NAME.get(street.name) })),
    tips: [quarryTip()],
    ...withCount(project, project.vehicleTypes[0].id, 15),
  };
}
