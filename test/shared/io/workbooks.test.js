import { expect, test } from 'vitest';
import { readOrderFile } from '../../../shared/io/orders/read-orders';
import { readSheets } from '../../../shared/io/tables/workbook';
import { odsCell, odsParts, odsRow, xlsxParts, zipOf } from '../../support/workbooks.js';

const read = (sheets, options) =>
  readOrderFile('a.xlsx', zipOf(xlsxParts(sheets)), { home: null, swaps: false, ...options });

test('merged headings and cells are read, and a merged weight counts once', async () => {
  const { orders, warnings } = await read([
    {
      rows: [
        ['Monday’s orders'],
        ['Order', 'Address', 'Window', null, 'Weight'],
        [null, null, 'From', 'To'],
        ['A1', 'Mill Lane', 9, 12, 30],
        ['A2'],
        ['A3', 'Low Road', null, null, 5],
      ],
      merges: ['A1:E1', 'A2:A3', 'B2:B3', 'C2:D2', 'E2:E3', 'B4:B5', 'C4:C5', 'E4:E5', 'A6:A7'],
    },
  ]);
  expect(orders).toMatchObject([
    { ref: 'A1', address: 'Mill Lane', windows: [{ fromS: 32_400, toS: 43_200 }], load: [30] },
    { ref: 'A2', address: 'Mill Lane', windows: [{ fromS: 32_400 }], load: [0] },
    { ref: 'A3', address: 'Low Road', windows: [], load: [5] },
  ]);
  expect(warnings).toEqual(['An amount that is merged over several rows was counted once.']);
});

test('formats keep their zeros, units and times, and formulas give their results', async () => {
  const rows = [
    ['Order', 'Postcode', 'Weight', 'Service', 'From', 'To'],
    [
      { value: 7, format: '000' },
      { value: 950, format: '00\\-000' },
      { value: 1.234, format: '0.0 "t"', formula: 'G2*H2' },
      { value: 90 / 86_400, format: '[mm]:ss' },
      { value: 46_014.375, format: '[$-809]dd/mm/yyyy hh:mm' },
      { value: 1, format: 'hh:mm' },
    ],
  ];
  expect((await read([{ rows }])).orders).toMatchObject([
    {
      ref: '007',
      postcode: '00-950',
      load: [1234],
      serviceS: 90,
      windows: [{ fromS: 32_400, toS: 86_400 }],
    },
  ]);
});

test('a number keeps its value beside text with decimal commas', async () => {
  const rows = [
    ['Address', 'Weight'],
    ['Mill Lane', 1.234],
    ['Low Road', '2,5'],
  ];
  expect((await read([{ rows }])).orders.map(({ load }) => load[0])).toEqual([1.234, 2.5]);
});

test.each([
  [{ value: '#REF!', type: 'e' }, 'row 2, column "Weight": "#REF!" is not a number'],
  [{ formula: 'C2*D2' }, '"=C2*D2" is a formula with no saved result'],
])('a formula with no sound result is not taken for an empty cell', async (cell, message) => {
  const rows = [
    ['Address', 'Weight'],
    ['Mill Lane', cell],
  ];
  await expect(read([{ rows }])).rejects.toThrow(message);
});

test('of several sheets the fullest that is not hidden is read, and the others are named', async () => {
  const sheet = (name, more, state) => ({
    ...{ name, state },
    rows: [
      ['Address', ...more],
      [name, ...more.map(() => 1)],
    ],
  });
  const sheets = [
    sheet('Old', ['Weight', 'Order'], 'hidden'),
    sheet('Depot', []),
    sheet('Today', ['Weight']),
  ];
  expect(await read(sheets)).toMatchObject({
    orders: [{ address: 'Today' }],
    warnings: ['Only the sheet "Today" was read. --sheet chooses another: "Depot", "Old".'],
  });
  expect((await read(sheets, { sheetName: 'old' })).orders).toMatchObject([{ address: 'Old' }]);
});

test('an OpenDocument sheet is read, with its repeated, merged and typed cells', async () => {
  const parts = odsParts([
    odsRow(...['Address', 'Weight', 'Service', 'From'].map((text) => odsCell(text))),
    odsRow(
      odsCell('<text:span>Mill</text:span><text:s/>Lane', 'table:number-rows-spanned="2"'),
      odsCell('2,5', 'office:value="2.5" table:number-columns-repeated="2"'),
      odsCell('9 Uhr', 'office:time-value="PT09H00M00S"'),
    ),
    odsRow('<table:covered-table-cell/>', odsCell('1', 'office:value="1"')),
    '<table:table-row table:number-rows-repeated="1048000"><table:table-cell table:number-columns-repeated="16384"/></table:table-row>',
  ]);
  expect((await readOrderFile('a.ods', zipOf(parts))).orders).toMatchObject([
    { address: 'Mill Lane', load: [2.5], serviceS: 150, windows: [{ fromS: 32_400 }] },
    { address: 'Mill Lane', load: [1] },
  ]);
});

test('a changed byte in a zip is noticed', async () => {
  const zip = Buffer.from(zipOf(xlsxParts([{ rows: [['Address'], ['1 Mill Lane']] }])));
  zip.write('7', zip.indexOf('1 Mill Lane'));
  await expect(readOrderFile('a.xlsx', zip)).rejects.toThrow('damaged');
});

test('a workbook from an old Mac counts its days from 1904', async () => {
  const parts = xlsxParts([{ rows: [[{ value: 366, format: 'yyyy-mm-dd' }]] }]);
  parts['xl/workbook.xml'] = parts['xl/workbook.xml'].replace(
    '<sheets>',
    '<workbookPr date1904="1"/>$&',
  );
  const [{ rows }] = await readSheets(zipOf(parts));
  expect(rows[0].cells).toEqual(['1905-01-01']);
});

test('rows keep their numbers below a run of empty ones in an .ods', async () => {
  const gap = '<table:table-row table:number-rows-repeated="5"/>';
  const parts = odsParts([odsRow(odsCell('Above')), gap, odsRow(odsCell('Below'))]);
  const [{ rows }] = await readSheets(zipOf(parts));
  expect(rows.map(({ number }) => number)).toEqual([1, 7]);
});
