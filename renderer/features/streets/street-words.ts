import { formatCount, formatWindow } from '../../../shared/base/units';
import type { Street } from '../../../shared/model/project';
import type { StreetSides } from '../../../shared/model/street-schema';

export const SIDE_LABELS: Record<StreetSides, string> = {
  both: 'Both at once',
  each: 'A pass for each',
  left: 'Left only',
  right: 'Right only',
};

export function avoidText({ avoid }: Street): string {
  return avoid ? formatWindow(avoid.fromS, avoid.toS) : '';
}

export function propertiesText(count: number, isEstimate: boolean): string {
  return `${isEstimate ? 'about ' : ''}${formatCount(count)}`;
}
