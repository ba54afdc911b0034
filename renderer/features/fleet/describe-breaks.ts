import { formatDuration } from '../../../shared/base/units';
import type { ProjectVehicleType } from '../../../shared/model/fleet-schema';

/** Empty if it has none. */
export function describeBreaks({ breaks }: ProjectVehicleType): string {
  return breaks.map(({ durationS }) => formatDuration(durationS)).join(' + ');
}
