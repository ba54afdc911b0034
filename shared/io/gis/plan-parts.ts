import type { Feature } from '../../streets/layers/layer';

/** The column that says what a feature of an exported plan is. */
export const PART_COLUMN = 'Plan part';
export type FeatureKind = 'route' | 'stop' | 'street' | 'site';

/** The layer import makes columns of a placemark's description and folder. */
export const KML_COLUMNS = ['Description', 'Folder'];

/** Of an exported plan, only its streets: its tracks hold dead running too. Any other layer is kept whole. */
export function streetsIfExported(features: Feature[]): Feature[] {
  const partOf = ({ values }: Feature): string => values.get(PART_COLUMN) ?? '';
  if (!features.some((feature) => partOf(feature) === 'street')) return features;
  const ours = [PART_COLUMN, ...KML_COLUMNS];
  return features.flatMap((feature) => {
    // A line that was added in a GIS has no part.
    if (partOf(feature) === '') return [feature];
    if (partOf(feature) !== 'street') return [];
    const values = new Map([...feature.values].filter(([column]) => !ours.includes(column)));
    return [{ ...feature, values }];
  });
}
