import { UserError } from '../../base/user-error';
import { lonLatOf } from '../../geometry/geo';
import { isGridReference, isInDegrees } from '../gis/coordinates';
import { epsgCodeOf } from '../gis/crs/crs';
import { fittingGrids, orientedGrid } from '../gis/crs/find-grid';
import type { Clues, Grid } from '../gis/crs/find-grid';
import { sridOf } from '../gis/wkt';
import type { Row, Table } from '../tables/table';
import type { Layout } from './layout';
import { Places } from './places';
import type { ReadingOptions } from './row-reader';

const ROWS_SAMPLED = 200;
const BRITISH_GRID = 27700;
/** The names that headings have for grids. */
const GRID_NAMES: [RegExp, number][] = [
  [/osgb|bng/i, BRITISH_GRID],
  [/\bitm\b/i, 2157],
  [/\brd\b/i, 28992],
  [/l(amb(ert)?)? ?93/i, 2154],
  [/lv ?95/i, 2056],
  [/lv ?03/i, 21781],
  [/sweref ?99 ?tm/i, 3006],
  [/tm35/i, 3067],
  [/utm ?32/i, 25832],
  [/utm ?33/i, 25833],
];

export interface GridChoice {
  /** Null for WGS 84, and while there is a question. */
  grid: Grid | null;
  question: string | null;
  /** Set where the grid was worked out, and not given. */
  assumption: string | null;
}

/** The user's choice comes first, then the file's, and then the one common grid that fits. */
export async function chooseGrid(
  table: Table,
  layout: Layout,
  { home, code = null }: ReadingOptions,
): Promise<GridChoice> {
  const below = table.rows.filter(({ number }) => number > layout.headerRow);
  const places = new Places({ ...table, rows: below }, layout.columns);
  const step = Math.ceil(below.length / ROWS_SAMPLED);
  const positions = below
    .filter((_, at) => at % step === 0)
    .map((row) => places.position(row))
    .filter((own) => Array.isArray(own))
    .filter(([x, y]) => x !== 0 || y !== 0);
  const sample = positions.filter((own) => !isInDegrees(own));
  const clues: Clues = { sample, home: home && lonLatOf(home), text: places.text };
  const settled = { grid: null, question: null, assumption: null };
  // One large number beside a latitude is a typing mistake, and no sign of a grid.
  const isOnGrid = sample.some((own) => own.every((value) => Math.abs(value) > 180));
  const stated = code ?? (isOnGrid ? statedCode(below, layout, places) : null);
  if (stated === null && !isOnGrid) return settled;
  try {
    const grid = stated === null ? null : await orientedGrid(stated, clues);
    if (grid && !(isOnGrid && grid.projection.isInDegrees)) return { ...settled, grid };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { ...settled, question: `${error.message} Which does the file use?` };
  }
  const fitting = await fittingGrids(clues);
  const names = fitting.map(({ code, projection }) => `${projection.name} (EPSG:${code})`);
  if (fitting.length === 1) {
    const reason = home ? 'puts them near the depot or the map' : 'fits the addresses';
    const assumption = `The positions are not degrees. They were read as ${names[0]}, which ${reason}.`;
    return { ...settled, grid: fitting[0], assumption };
  }
  const hint = fitting.length > 1 ? ` They fit ${names.join(' and ')}.` : '';
  const question = `positions such as ${sample[0].join(', ')} are not degrees, and the file does not say which grid they are in.${hint} Which coordinate system does it use?`;
  return { ...settled, question };
}

/** From a heading such as "X (EPSG:2154)", a column of codes, or the positions themselves. */
function statedCode(rows: Row[], { columns }: Layout, places: Places): number | null {
  const first = rows.map((row) => places.cell(row, 'position')).find(Boolean) ?? '';
  if (isGridReference(first)) return BRITISH_GRID;
  const codeColumn = columns.findIndex(({ heading }) =>
    /^(epsg|srid|crs|srs)(.?code)?$/i.test(heading),
  );
  const headings = columns
    .filter(({ field }) => field === 'lat' || field === 'lon' || field === 'position')
    .map(({ heading }) => heading.replaceAll('_', ' '))
    .join(' ');
  const written =
    sridOf(first) ??
    /EPSG\W{0,2}(\d{4,5})/i.exec(headings)?.[1] ??
    rows.at(0)?.cells[codeColumn] ??
    '';
  return (
    epsgCodeOf(written.slice(0, 99)) ??
    GRID_NAMES.find(([name]) => name.test(headings))?.[1] ??
    null
  );
}
