import type { Block } from './blocks';
import { crewLinesOf } from './crew-lines';
import { crewList } from './crew-list';
import { reverseList } from './reverse-list';
import type { RouteSheet } from './route-sheet';
import { RowMaps } from './row-maps';
import type { SheetLayout } from './sheet-job';
import { streetList } from './street-list';
import type { StreetListColumn, StreetListStyle } from './street-list';

// The two ways in which work on streets is put on paper. A job takes one, and gives it its words.

const THREE_PAGES = { pages: 3, largestSize: 11, smallestSize: 8 };
const FEW_PAGES = { pages: 4, largestSize: 9.5, smallestSize: 8 };

interface StreetSheetStyle extends Pick<StreetListStyle, 'action' | 'turnNote'> {
  /** Explains the lines and numbers of the whole route's map. */
  key: string;
  columns?(sheet: RouteSheet): StreetListColumn[];
}

/** For a lone driver: a map, and then every turn in large type. */
export function driverCard(style: StreetSheetStyle): SheetLayout {
  return {
    sections: [['list', 'Route card']],
    lists(sheet) {
      const maps = new RowMaps(sheet);
      const { key } = style;
      if (!sheet.pack.prints('list')) return [...maps.overview(key), ...maps.allDetails()];
      const columns = style.columns?.(sheet) ?? [];
      const card = streetList(sheet, { ...style, title: 'Route card', columns });
      return [...maps.overview(key), { ...card, fit: THREE_PAGES }];
    },
  };
}

/** For a crew that knows its round: its streets on one sheet. The reverses and the directions are apart. */
export function crewSheet(style: StreetSheetStyle): SheetLayout {
  return {
    sections: [
      ['list', 'The crew’s streets'],
      ['reverses', 'Reverses, for risk assessment'],
      ['directions', 'Directions for a relief driver'],
    ],
    lists(sheet) {
      const { pack, route, rows } = sheet;
      const lines = crewLinesOf(route, rows);
      const numbered = lines.flatMap((line) =>
        'row' in line && (line.part ?? 'start') === 'start' ? line.row : [],
      );
      const key = `The streets that are ${pack.job.words.served}, with the rows at which they are begun.`;
      return [
        ...(pack.prints('list') ? [crewList(sheet, lines, style.columns?.(sheet) ?? [])] : []),
        ...new RowMaps(sheet).area(key, [...new Set(numbered)]),
      ];
    },
    annexes: (sheet) => [
      { part: 'Reverses', blocks: sheet.pack.prints('reverses') ? reverseList(sheet) : [] },
      sheet.pack.prints('directions')
        ? { part: 'For a relief driver', blocks: reliefDirections(sheet, style) }
        : { part: 'Detail maps', blocks: new RowMaps(sheet).allDetails() },
    ],
  };
}

function reliefDirections(sheet: RouteSheet, style: StreetSheetStyle): Block[] {
  const { key } = style;
  const columns = style.columns?.(sheet) ?? [];
  return [
    ...new RowMaps(sheet).overview(key),
    { ...streetList(sheet, { ...style, title: 'Directions', columns }), fit: FEW_PAGES },
  ];
}
