import type { Content, ContentTable, TableCell } from 'pdfmake/interfaces';

export const MUTED = '#555555';

export interface SheetColumn {
  heading: string;
  width: number | '*';
  isRightAligned?: boolean;
}

/** A table whose headings repeat on each page and whose rows are never cut. */
export function sheetTable(
  columns: SheetColumn[],
  rows: Content[][],
  {
    padding = 4,
    isShaded = (): boolean => false,
  }: { padding?: number; isShaded?: (row: number) => boolean } = {},
): ContentTable {
  const cell = (content: Content, column: number): TableCell => ({
    stack: [content],
    alignment: columns[column].isRightAligned ? 'right' : 'left',
  });
  const headings = columns.map(({ heading }) => ({
    text: heading,
    bold: true,
    fontSize: 8,
    color: MUTED,
  }));
  return {
    table: {
      headerRows: 1,
      keepWithHeaderRows: 1,
      dontBreakRows: true,
      widths: columns.map(({ width }) => width),
      body: [headings, ...rows].map((row) => row.map(cell)),
    },
    layout: {
      hLineWidth: (line) => (line === 0 ? 0 : line === 1 ? 1 : 0.4),
      hLineColor: (line) => (line === 1 ? '#333333' : '#b0b0b0'),
      vLineWidth: () => 0,
      paddingTop: () => padding,
      paddingBottom: () => padding,
      fillColor: (row) => (row > 0 && isShaded(row - 1) ? '#ededed' : null),
    },
  };
}

/**
 * Users' text for a cell. It is cut to a length that fits a page, since a row taller than that
 * would be dropped, and long words are given places to break.
 */
export function cellText(text: string): string {
  const MAX_LENGTH = 600;
  const oneLine = text.replace(/[\s\p{Cc}]+/gu, ' ');
  const cut = oneLine.length > MAX_LENGTH ? `${oneLine.slice(0, MAX_LENGTH)}…` : oneLine;
  return cut.replace(/\S{24}(?=\S{4})/gu, '$&\u200b');
}

/** Headline figures in a row, each under a small label. */
export function figures(entries: [label: string, value: string][]): Content {
  return {
    columns: entries.map(([label, value]) => ({
      width: 'auto',
      stack: [
        { text: label, fontSize: 7.5, color: MUTED },
        { text: value, fontSize: 11, bold: true },
      ],
    })),
    columnGap: 24,
    margin: [0, 6, 0, 10],
  };
}
