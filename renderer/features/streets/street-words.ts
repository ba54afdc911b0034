import { formatCount } from '../../../shared/base/units';
import type { Street, StreetSides } from '../../../shared/model/street-schema';
import { formatWindows } from '../../../shared/model/windows';

export const SIDE_LABELS: Record<StreetSides, string> = {
  both: 'Both at once',
  each: 'A pass for each',
  left: 'Left only',
  right: 'Right only',
};

export function avoidText({ avoid }: Street): string {
  return formatWindows(avoid ?? []);
}

export function propertiesText(count: number, isEstimate: boolean): string {
  return `${isEstimate ? 'about ' : ''}${formatCount(count)}`;
}
