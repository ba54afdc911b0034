import { quoted, UserError } from '../../base/user-error';
import { emptyFeature } from '../../streets/layers/layer';
import type { RawLayer } from '../../streets/layers/layer';
import type { Table } from '../tables/table';
import { parseWkt, sridOf } from './wkt';

const ROWS_TRIED = 200;

/** Where a table's first line is, if it has a column of lines in WKT. */
export function firstLineIn({ rows }: Table): { at: number; column: number } | null {
  for (const [at, { cells }] of rows.slice(0, ROWS_TRIED).entries()) {
    const column = cells.findIndex((cell) => /^(SRID=\d+;\s?)?(MULTI)?LINESTRING/i.test(cell));
    if (column >= 0) return { at, column };
  }
  return null;
}

/** Open-data sites and databases give a layer as a table, with its shapes in one column. */
export function layerOfTable(table: Table): RawLayer {
  const { rows } = table;
  const first = firstLineIn(table);
  if (!first) throw new UserError('it has no column of lines, such as LINESTRING (0 51, 1 52).');
  const { column } = first;
  const headerAt = rows
    .slice(0, first.at)
    .findLastIndex(({ cells }) => !/^$|\(|EMPTY$|^null$/i.test(cells.at(column) ?? ''));
  const headings = headerAt < 0 ? [] : rows[headerAt].cells;
  const features = rows.slice(headerAt + 1).map(({ number, cells }) => {
    const text = cells.at(column) ?? '';
    const feature = /^(null)?$/i.test(text) ? emptyFeature() : parseWkt(text);
    if (!feature) throw new UserError(`row ${number}: ${quoted(text)} is broken or cut short.`);
    cells.forEach((cell, at) => {
      if (at !== column && (cell || headings.at(at)))
        feature.values.set(headings.at(at) || `Column ${at + 1}`, cell);
    });
    return feature;
  });
  const srid = sridOf(rows[first.at].cells[column]);
  return { features, system: srid && `EPSG:${srid}`, warnings: table.warnings ?? [] };
}
