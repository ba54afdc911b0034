import { sumBy } from '../../base/collections';
import { checkCount } from '../../base/limits';
import { counted } from '../../base/units';
import { inFile, UserError } from '../../base/user-error';
import { WGS_84 } from '../../geometry/projection';
import type { ColumnChoice } from '../../model/order-schema';
import { hasLines } from '../../streets/layers/layer';
import type { Layer, LayerFile } from '../../streets/layers/layer';
import { locate, UnknownSystem } from '../gis/locate';
import { readLayer } from '../gis/read-layer';
import type { Sheet } from '../tables/table';
import { pointLayout } from './layout';
import type { OpenSheet } from './layout';

/** The heading of the column that is made of a layer's points. */
const POINT_HEADING = 'Map point';

/** A layer whose grid is not known keeps its own numbers, and is asked about as a table would be. */
export function readLayerLoosely(files: LayerFile[], system: string | null): Promise<Layer> {
  return readLayer(files, system, (name, raw, given) =>
    locate(name, raw, given).catch((error: unknown) => {
      if (!(error instanceof UnknownSystem) || hasLines(raw)) throw error;
      return { features: raw.features, projection: WGS_84, warnings: [] };
    }),
  );
}

export function openLayerSheet(layer: Layer, remembered: ColumnChoice[]): OpenSheet {
  const sheet = sheetOfLayer(layer);
  return { sheet, layout: pointLayout(sheet.rows, remembered) };
}

/** A layer of points as a table, with a row for each point. The headings are row 0. */
function sheetOfLayer(layer: Layer): Sheet {
  const { name, features, columns } = layer;
  if (!features.some(({ points }) => points.length > 0))
    throw new UserError(`${name}: the layer has no points, so it cannot be a list of places.`);
  const count = sumBy(features, ({ points }) => Math.max(points.length, 1));
  inFile(name, () => {
    checkCount('rows', count);
    checkCount('columns', columns.length);
    checkCount('cells', count * columns.length);
  });
  const isMixed = hasLines(layer);
  const cells = features.flatMap(({ points, values }) => {
    const own = columns.map((column) => values.get(column) ?? '');
    if (points.length === 0) return isMixed ? [] : [['', ...own]];
    return points.map(([x, y]) => [`POINT (${x} ${y})`, ...own]);
  });
  const multiple = features.filter(({ points }) => points.length > 1).length;
  return {
    name: '',
    delimiter: ',',
    endsMidLine: false,
    rows: [[POINT_HEADING, ...columns], ...cells].map((own, number) => ({ number, cells: own })),
    warnings: [
      ...layer.warnings,
      ...(multiple > 0
        ? [
            `${counted(multiple, 'feature has', 'features have')} several points, and each became an order.`,
          ]
        : []),
    ],
  };
}
