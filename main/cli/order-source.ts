import type { LatLon } from '../../shared/geometry/geo';
import { epsgCodeOf } from '../../shared/io/gis/crs/crs';
import { isLayerName } from '../../shared/io/gis/layer-files';
import { readOrderFile } from '../../shared/io/orders/read-orders';
import type { ImportedOrders, OrderOptions } from '../../shared/io/orders/read-orders';
import { ORDER_FIELDS } from '../../shared/model/order-schema';
import type { ColumnChoice } from '../../shared/model/order-schema';
import type { Arguments } from './arguments';
import { readInput } from './io';
import { layerFilesAt } from './layer-source';

/** The answers to what the app's import dialog would ask. `--column` may be repeated. */
export const ORDER_OPTIONS = ['crs', 'sheet', 'column', 'decimal'];

export const ORDER_USAGE = `Where a file does not say:
  --crs EPSG:N  --swap-lat-lon  --sheet NAME  --decimal point|comma  --column "HEADING=FIELD"`;

export async function ordersFromFile(
  path: string,
  home: LatLon | null,
  given: Arguments,
): Promise<ImportedOrders> {
  const options = orderOptions(home, given);
  if (!isLayerName(path)) return readOrderFile(path, await readInput(path, 'tableBytes'), options);
  const [{ bytes }, ...companions] = await layerFilesAt(path);
  return readOrderFile(path, bytes, { ...options, companions });
}

export function orderOptions(home: LatLon | null, given: Arguments): OrderOptions {
  const mark = given.choice('decimal', ['point', 'comma']);
  const fields = `HEADING=FIELD, where FIELD is none or one of ${ORDER_FIELDS.join(', ')}`;
  return {
    home,
    swaps: given.has('swap-lat-lon'),
    code: given.parsed('crs', 'a code such as EPSG:27700', epsgCodeOf),
    decimalMark: mark && (mark === 'point' ? '.' : ','),
    sheetName: given.text('sheet'),
    columns: given.allParsed('column', fields, parseColumn),
  };
}

function parseColumn(text: string): ColumnChoice | null {
  const at = text.lastIndexOf('=');
  const name = text
    .slice(at + 1)
    .trim()
    .toLowerCase();
  const field = name === 'none' ? null : ORDER_FIELDS.find((own) => own.toLowerCase() === name);
  return at > 0 && field !== undefined ? { heading: text.slice(0, at).trim(), field } : null;
}
