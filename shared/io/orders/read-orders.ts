import { firstFew } from '../../base/collections';
import { counted } from '../../base/units';
import { inFile, inFileLater, quoted, UserError } from '../../base/user-error';
import type { ColumnChoice, Order } from '../../model/order-schema';
import { looksLikeMap } from '../../roads/osm/extract';
import type { LayerFile } from '../../streets/layers/layer';
import { isLayerName } from '../gis/layer-files';
import { CRS_HINT } from '../gis/locate';
import { holdsLayer, unzipped } from '../gis/unzip';
import { readTable } from '../tables/table';
import type { Sheet } from '../tables/table';
import { readSheets } from '../tables/workbook';
import { openLayerSheet, readLayerLoosely } from './layer-sheet';
import { findLayout, scoreOf, whyUnplaceable } from './layout';
import type { Layout, OpenSheet } from './layout';
import { readRows, readSheet } from './read-rows';
import type { SheetReading } from './read-rows';
import type { ReadingOptions } from './row-reader';

const FAULTS_SHOWN = 5;
/** Puts a sheet that is on show before a hidden one, however many more columns that names. */
const SHOWN_SCORE = 100;
const COLUMN_HINT = 'Say what a column holds with --column, such as --column "Drop point=address".';

export interface ImportedOrders {
  orders: Order[];
  warnings: string[];
}

/** What the command line says in place of the import dialog. */
export interface OrderOptions extends ReadingOptions {
  sheetName?: string | null;
  columns?: ColumnChoice[];
  /** The other files of a loose shapefile. */
  companions?: LayerFile[];
}

const NO_OPTIONS = { home: null, swaps: false };

/** The sheets of a table, a workbook or a layer of points, each with what its columns seem to hold. The likeliest comes first. */
export async function openOrderFile(
  fileName: string,
  bytes: Uint8Array,
  remembered: ColumnChoice[] = [],
  companions: LayerFile[] = [],
): Promise<OpenSheet[]> {
  const given = { name: fileName, bytes };
  if (holdsLayer(given))
    return [openLayerSheet(await readLayerLoosely([given, ...companions], null), remembered)];
  const files = isLayerName(fileName) ? unzipped(given) : [given];
  return inFileLater(fileName, async () => {
    const sheets: Sheet[] = [];
    for (const file of files) {
      refuseMap(file.bytes);
      const prefix = files.length > 1 ? file.name : '';
      for (const sheet of await readSheets(file.bytes))
        sheets.push({ ...sheet, name: `${prefix} ${sheet.name}`.trim() });
    }
    const rankOf = ({ sheet, layout }: OpenSheet): number => {
      const hasRows = (sheet.rows.at(-1)?.number ?? 0) > layout.headerRow;
      return hasRows && !whyUnplaceable(layout)
        ? scoreOf(layout) + (sheet.isHidden ? 0 : SHOWN_SCORE)
        : 0;
    };
    return sheets
      .map((sheet) => ({ sheet, layout: findLayout(sheet.rows, remembered) }))
      .sort((a, b) => rankOf(b) - rankOf(a));
  });
}

/** For the command line, where no row can be mended: one bad cell refuses the file, so no order goes missing. */
export async function readOrderFile(
  fileName: string,
  bytes: Uint8Array,
  options: OrderOptions = NO_OPTIONS,
): Promise<ImportedOrders> {
  const sheets = await openOrderFile(fileName, bytes, options.columns, options.companions);
  return readOpenSheets(fileName, sheets, options);
}

export function readOpenSheets(
  fileName: string,
  sheets: OpenSheet[],
  options: OrderOptions,
): Promise<ImportedOrders> {
  return inFileLater(fileName, async () => {
    const wanted = options.sheetName?.toLowerCase();
    const namesOf = (listed: OpenSheet[]): string =>
      listed.map(({ sheet }) => quoted(sheet.name)).join(', ');
    const open = sheets.find(({ sheet }) => !wanted || sheet.name.toLowerCase() === wanted);
    if (!open) throw new UserError(`there is no such sheet. It has ${namesOf(sheets)}.`);
    const { sheet, layout } = open;
    const absent = options.columns?.find(
      ({ heading }) =>
        !layout.columns.some((own) => own.heading.toLowerCase() === heading.toLowerCase()),
    );
    if (absent) throw new UserError(`there is no column ${quoted(absent.heading)}.`);
    refuseUnplaceable(layout);
    const read = accepted(await readSheet(fileName, sheet, layout, options), options);
    const rivals = sheets.filter((own) => own !== open && !whyUnplaceable(own.layout));
    const hint = rivals.length > 0 ? ` --sheet chooses another: ${namesOf(rivals)}.` : '';
    if (sheets.length > 1 && !wanted)
      read.warnings.push(`Only the sheet "${sheet.name}" was read.${hint}`);
    return read;
  });
}

/** The same, for CSV in degrees alone. */
export function readOrders(fileName: string, bytes: Uint8Array): ImportedOrders {
  return inFile(fileName, () => {
    refuseMap(bytes);
    const table = readTable(bytes);
    const layout = findLayout(table.rows, []);
    refuseUnplaceable(layout);
    return accepted(readRows(fileName, table, layout, NO_OPTIONS), NO_OPTIONS);
  });
}

function refuseMap(bytes: Uint8Array): void {
  if (!looksLikeMap(bytes)) return;
  const start = new TextDecoder().decode(bytes.subarray(0, 500));
  throw new UserError(
    /<(html|table|\?mso-application)\b/i.test(start)
      ? 'this is a web page or XML under a spreadsheet’s name. Open it in Excel, and save it as an Excel Workbook (.xlsx).'
      : 'this is a map or other XML, not a list of orders.',
  );
}

function refuseUnplaceable(layout: Layout): void {
  const fault = whyUnplaceable(layout);
  if (fault) throw new UserError(`${fault} ${COLUMN_HINT}`);
}

/** Turns what the dialog would ask into errors and warnings that name the option to give. */
function accepted(reading: SheetReading, options: ReadingOptions): ImportedOrders {
  const { orders, heldRows, warnings, swappedCount, doubt, system } = reading;
  if (system?.question) throw new UserError(`${system.question} ${CRS_HINT}`);
  if (orders.length + heldRows.length === 0)
    throw new UserError('there are no orders below the headings.');
  const faults = heldRows.flatMap((row) => row.faults.map(({ message }) => message));
  const hints = [
    swappedCount > 0 &&
      !options.swaps &&
      `Latitude and longitude seem to be swapped in ${counted(swappedCount, 'row')}. --swap-lat-lon puts them right.`,
    system?.assumption && `${system.assumption} If that is wrong, give --crs.`,
    doubt &&
      !options.decimalMark &&
      `${quoted(doubt.number)} ${doubt.mark ? 'was read as thousands' : 'can be read in two ways'}. --decimal point or --decimal comma says which is the decimal mark.`,
  ].filter((hint) => typeof hint === 'string');
  if (faults.length === 0) return { orders, warnings: [...hints, ...warnings] };
  const more = (count: number): string =>
    `And ${count} more like these. To leave a column out, give --column "HEADING=none".`;
  throw new UserError([...hints, ...firstFew(faults, FAULTS_SHOWN, more)].join('\n'));
}
