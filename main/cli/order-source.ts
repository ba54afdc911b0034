import type { LatLon } from '../../shared/geometry/geo';
import { epsgCodeOf } from '../../shared/io/gis/crs/crs';
import { isLayerName } from '../../shared/io/gis/layer-files';
import { readOrderFile } from '../../shared/io/orders/read-orders';
import type { ImportedOrders, OrderOptions } from '../../shared/io/orders/read-orders';
import { ORDER_FIELDS } from '../../shared/model/order-schema';
import type { ColumnChoice } from '../../shared/model/order-schema';
import { readInput } from './io';
import { layerFilesAt } from './layer-source';
import type { ArgumentsOf } from './options/arguments';
import { flag, group, optional, repeated } from './options/option';
import { oneOf, TEXT } from './options/value-types';

const FIELDS = `none or one of ${ORDER_FIELDS.join(', ')}`;

/** The answers to what the app's import dialog would ask. */
export const ORDER_OPTIONS = group('Where a file does not say', {
  crs: optional({
    placeholder: 'EPSG:N',
    type: { expected: 'a code such as EPSG:27700', parse: epsgCodeOf },
    help: 'The coordinate system.',
  }),
  'swap-lat-lon': flag('Swaps latitude and longitude.'),
  sheet: optional({ placeholder: 'NAME', type: TEXT, help: 'The sheet that holds the orders.' }),
  decimal: optional({
    placeholder: 'MARK',
    type: oneOf(['point', 'comma'] as const),
    help: 'The decimal mark.',
  }),
  column: repeated({
    placeholder: 'HEADING=FIELD',
    type: { expected: `HEADING=FIELD, where FIELD is ${FIELDS}`, parse: parseColumn },
    help: `What a column holds: ${FIELDS}.`,
  }),
});

type OrderArguments = ArgumentsOf<typeof ORDER_OPTIONS>;

export async function ordersFromFile(
  path: string,
  home: LatLon | null,
  given: OrderArguments,
): Promise<ImportedOrders> {
  const options = orderOptions(home, given);
  if (!isLayerName(path)) return readOrderFile(path, await readInput(path, 'tableBytes'), options);
  const [{ bytes }, ...companions] = await layerFilesAt(path);
  return readOrderFile(path, bytes, { ...options, companions });
}

export function orderOptions(home: LatLon | null, given: OrderArguments): OrderOptions {
  const mark = given.get('decimal');
  return {
    home,
    swaps: given.get('swap-lat-lon'),
    code: given.get('crs'),
    decimalMark: mark && (mark === 'point' ? '.' : ','),
    sheetName: given.get('sheet'),
    columns: given.get('column'),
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
