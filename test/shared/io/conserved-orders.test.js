import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { discardRow, orderInHeldRow, withCell } from '../../../shared/io/orders/held-rows';
import { importOrders, mendRow } from '../../../shared/io/orders/import-orders';
import { findLayout } from '../../../shared/io/orders/layout';
import { openOrderFile } from '../../../shared/io/orders/read-orders';
import { readRows } from '../../../shared/io/orders/read-rows';
import { readTable } from '../../../shared/io/tables/table';
import { DELIVERIES } from '../../../shared/jobs/deliveries/definition';
import { canMoveOnTo, openDate, whyNotMoveOnTo } from '../../../shared/model/carry-over';
import { hoursNote } from '../../../shared/model/customers';
import { openDay } from '../../../shared/model/days';
import { newProject } from '../../../shared/model/defaults';
import { inputHash } from '../../../shared/model/input-hash';
import { deleteOrders, editOrders, splitInDay } from '../../../shared/model/order-edits';
import { progressOf } from '../../../shared/model/progress';
import { projectSchema } from '../../../shared/model/project';
import { changeAddress, correctAddress } from '../../../shared/planning/network/locate-orders';
import { dataFile, HAS_DATA } from '../../support/data-folder.js';
import { bytes } from '../../support/instances.js';

const HOUR = 3600;
const NOWHERE = { home: null, swaps: false };
const [MONDAY, TUESDAY] = ['2026-03-02', '2026-03-03'];
const EMPTY = { ...newProject('Test', DELIVERIES), date: MONDAY };
const HEADINGS = 'Order,Customer,Address,Weight,Notes,From,To,Delivery or collection';
const DELI = '1,Deli,1 High Street,10,Ring,09:00,12:00,Delivery';
const FARM = '2,Farm,2 Low Road,90,,,,Delivery';
const BAD_MILL = '1,Mill,3 Mill Lane,heavy,,,,Delivery';

function reading(rows, headings = HEADINGS, mend = (row) => row) {
  const table = readTable(bytes([headings, ...rows, ''].join('\n')));
  const mended = { ...table, rows: table.rows.map(mend) };
  return readRows('day.csv', mended, findLayout(table.rows, []), NOWHERE);
}

/** As it would be stored and read back. */
const after = (project, edit) =>
  projectSchema.parse(JSON.parse(JSON.stringify({ ...project, ...edit })));
const outcomeOf = (project, rows, choices) => importOrders(project, reading(rows), null, choices);
const imported = (project, rows, choices) => after(project, outcomeOf(project, rows, choices).edit);
const edited = (project, at, changes) =>
  after(project, editOrders(project, [project.orders[at].id], () => changes).edit);
const split = (project, at, count) =>
  after(project, splitInDay(project, project.orders[at].id, count));
const mending = (project, text, answers) =>
  mendRow(project, withCell(project.heldRows[0], 3, text), null, answers);
const listed = ({ orders }) => orders.map(({ name, load }) => `${name} ${load[0]}`);
const serving = (orders) => ({ routes: [{ visits: orders }] });
const monday = imported(EMPTY, [DELI, FARM]);

describe('a reference that is there already', () => {
  const other = ['1,Mill,3 Mill Lane,5,,,,Delivery'];

  test('for another name and address is asked about once, and both are kept', () => {
    expect(outcomeOf(monday, other).clashes).toMatchObject([
      { existing: { name: 'Deli' }, read: { name: 'Mill' }, isSame: false },
    ]);
    const both = imported(monday, other);
    expect(listed(both)).toEqual(['Deli 10', 'Farm 90', 'Mill 5']);
    expect(outcomeOf(both, other)).toMatchObject({ clashes: [], addedCount: 0 });
  });

  test('is one order if the planner says so', () => {
    expect(listed(imported(monday, other, { answers: { 0: true } }))).toEqual([
      'Mill 5',
      'Farm 90',
    ]);
  });

  test('with only another address is a correction, unless the file is another list', () => {
    const moved = DELI.replace('1 High', '7 High');
    expect(outcomeOf(monday, [moved, FARM]).clashes).toMatchObject([{ isSame: true }]);
    expect(outcomeOf(monday, [moved, '2,Mill,3 Mill Lane,5,,,,']).addedCount).toBe(2);
  });
});

describe('importing again', () => {
  const windows = [{ fromS: 7 * HOUR, toS: 8 * HOUR }];
  const byHand = edited(monday, 0, {
    ...{ ref: 'One', name: 'The Deli', address: '9 New Street', notes: 'Knock', load: [11, 2] },
    ...{ windows, overridesHours: true, isCollection: true, serviceS: 60, priority: 'low' },
  });

  test('the same file changes nothing that was set by hand', () => {
    const { edit, warnings, clashes } = outcomeOf(byHand, [DELI, FARM]);
    expect([after(byHand, edit), warnings, clashes]).toEqual([byHand, [], []]);
  });

  test('a value that the file has changed replaces it, and that is said', () => {
    const { edit, warnings } = outcomeOf(byHand, [DELI.replace('12:00', '13:00')]);
    expect(edit.orders[0]).toMatchObject({
      ...{ windows: [{ fromS: 9 * HOUR, toS: 13 * HOUR }], overridesHours: false },
      ...{ notes: 'Knock', isCollection: true, load: [11, 2] },
    });
    expect(warnings).toEqual([
      expect.stringMatching(/window 09:00.13:00, in place of 07:00.08:00/),
    ]);
  });

  test('a column that the file lacks wipes nothing', () => {
    const short = reading(['1,Deli,1 High Street'], 'Order,Customer,Address');
    expect(after(monday, importOrders(monday, short, null).edit)).toEqual(monday);
  });

  test('unequal parts share a new weight as they did the old', () => {
    const parts = split(split(monday, 1, 2), 2, 3);
    expect(imported(parts, [DELI, FARM])).toEqual(parts);
    const { edit, warnings } = outcomeOf(parts, [DELI, FARM.replace('90', '60')]);
    expect([edit.orders.map(({ load }) => load[0]), warnings]).toEqual([[10, 30, 10, 10, 10], []]);
  });

  test('a position stays with its address, and goes when the file changes that', () => {
    const placed = edited(monday, 0, { location: { lat: 51, lon: -3 } });
    expect(imported(placed, [DELI]).orders[0].location).toEqual({ lat: 51, lon: -3 });
    expect(imported(placed, [DELI.replace('High', 'Far')]).orders[0].location).toBeNull();
  });
});

describe('a held row', () => {
  const FILE = [DELI, FARM, BAD_MILL];
  const held = imported(EMPTY, FILE);
  const mended = after(held, mending(held, '5').edit);

  test('names its customer', () => {
    expect(orderInHeldRow(held.heldRows[0])).toMatchObject({
      name: 'Mill',
      address: '3 Mill Lane',
    });
  });

  test('once mended leaves the order with its reference, unless told that they are one', () => {
    expect(mending(held, '5').clashes).toMatchObject([
      { existing: { name: 'Deli' }, isSame: false },
    ]);
    expect([listed(mended), mended.heldRows]).toEqual([['Deli 10', 'Farm 90', 'Mill 5'], []]);
    expect(listed(mending(held, '5', { 0: true }).edit)).toEqual(['Mill 5', 'Farm 90']);
  });

  test('is a second order, even for the same reference and customer', () => {
    const twice = imported(EMPTY, [DELI, DELI.replace('10', 'ten')]);
    expect(imported(twice, [DELI]).heldRows).toHaveLength(1);
    expect(listed(mending(twice, '7').edit)).toEqual(['Deli 10', 'Deli 7']);
  });

  const inPreview = reading(FILE, HEADINGS, (row) =>
    row.number === 4 ? withCell(row, 3, '5') : row,
  );
  const stillBad = after(held, mending(held, 'light').edit);
  test.each([
    ['held', held],
    ['mended', mended],
    ['mended at the second try', after(stillBad, mending(stillBad, '5').edit)],
    ['mended in the preview', after(held, importOrders(held, inPreview, null).edit)],
    ['mended and split', split(mended, 2, 2)],
    ['mended and deleted', after(mended, deleteOrders(mended, [mended.orders[2].id]).edit)],
    ['left out', after(held, discardRow(held, held.heldRows[0]))],
  ])('that is %s stays so while the file’s row is the same', (state, project) => {
    expect(project.heldRows).toHaveLength(state === 'held' ? 1 : 0);
    expect(imported(project, FILE, { removesAbsent: true })).toEqual(project);
  });

  test('that has changed is held again, and mending it updates its order', () => {
    const again = imported(mended, [DELI, FARM, BAD_MILL.replace('heavy', 'huge')], {
      removesAbsent: true,
    });
    expect([again.orders, again.heldRows.length]).toEqual([mended.orders, 1]);
    const { edit, clashes } = mending(again, '6');
    expect([listed(edit), clashes]).toEqual([['Deli 10', 'Farm 90', 'Mill 6'], []]);
  });
});

describe('carrying over', () => {
  const plan = serving([monday.orders[0]]);
  const move = (project, ownPlan, day, carriesOver = true) => {
    const opened = openDate(project, ownPlan, TUESDAY, day, carriesOver);
    return { ...opened, project: after(project, opened.edit) };
  };
  /** Monday, and the stored Tuesday. */
  const back = ({ project, days }) => {
    const opened = openDay(project, days[0]);
    return [after(project, opened.edit), opened.days[0]];
  };
  const withOwn = (rows) => {
    const started = move(monday, plan, null, false);
    return back({ ...started, project: imported(started.project, rows) });
  };
  const tuesday = move(monday, plan, null).project;

  test('a list numbered from 1 neither overwrites a carried order nor removes it', () => {
    const next = imported(tuesday, ['2,Mill,3 Mill Lane,5,,,,'], { removesAbsent: true });
    expect(listed(next)).toEqual(['Farm 90', 'Mill 5']);
  });

  test('a file that repeats a carried order doubles nothing, but another load is another order', () => {
    expect(imported(tuesday, [FARM])).toEqual(tuesday);
    expect(listed(imported(tuesday, [FARM.replace('90', '20')]))).toEqual(['Farm 90', 'Farm 20']);
  });

  test('adds to a day that exists, once, and leaves the earlier day as it was', () => {
    const [first, stored] = withOwn(['2,Mill,3 Mill Lane,5,,,,']);
    const once = move(first, plan, stored);
    expect(listed(once.project)).toEqual(['Mill 5', 'Farm 90']);
    expect([canMoveOnTo(first, TUESDAY), canMoveOnTo(once.project, MONDAY)]).toEqual([true, false]);
    expect(whyNotMoveOnTo(once.project, MONDAY)).toContain('comes before this day');
    const [again, storedAgain] = back(once);
    expect([again.orders, inputHash(again)]).toEqual([monday.orders, inputHash(monday)]);
    for (const project of [again, split(again, 1, 2)])
      expect(move(project, plan, storedAgain).project.orders).toEqual(once.project.orders);
  });

  test('adds nothing that the day’s own file has brought', () => {
    const [first, stored] = withOwn([FARM]);
    expect(move(first, plan, stored)).toMatchObject({ carriedCount: 0, alreadyCount: 1 });
  });

  test('adds the second part of an order after the first', () => {
    const parts = split(monday, 1, 2);
    const [first, stored] = back(move(parts, serving(parts.orders.slice(0, 2)), null));
    expect(listed(move(first, plan, stored).project)).toEqual(['Farm 45', 'Farm 45']);
  });

  test('a window overrides the customer’s hours on its own day alone', () => {
    const agreed = edited(monday, 0, { overridesHours: true });
    expect(move(agreed, serving([]), null).project.orders[0].overridesHours).toBe(false);
  });
});

describe('on a day that is under way', () => {
  const [served, onBoard] = monday.orders.map(({ id }) => id);
  const vehicleId = monday.vehicles[0].id;
  const visit = {
    id: served,
    side: null,
    depotId: null,
    arrivalS: 1,
    startS: 1,
    endS: 2,
    breaks: [],
  };
  const route = {
    vehicleId,
    departS: 0,
    visits: [visit],
    loadings: [[served, onBoard]],
    isHomeward: false,
  };
  const progress = {
    nowS: 9,
    routes: [route],
    onBoard: [{ orderId: onBoard, vehicleId }],
    breakdowns: [],
  };
  const day = after(monday, { progress });

  test.each([
    ['changes', [DELI.replace('10', '11'), FARM.replace('90', '91')], 'new weight was not taken'],
    ['lacks', ['9,Mill,3 Mill Lane,5,,,,'], 'not removed'],
  ])('a file that %s orders that have left the depot leaves them, and says so', (_, rows, text) => {
    const { edit, warnings } = outcomeOf(day, rows, { removesAbsent: true });
    expect(edit.orders.slice(0, 2)).toEqual(day.orders);
    expect(warnings).toEqual([
      expect.stringMatching(`Deli.* is served.*${text}`),
      expect.stringMatching(`Farm.* is on board Van 1.*${text}`),
    ]);
  });

  test('a served order is not deleted, edited, moved or split', () => {
    expect(deleteOrders(day, [served, onBoard])).toMatchObject({
      edit: { orders: [day.orders[0]] },
      title: 'Deleted 1 order, and kept 1',
      warnings: [expect.stringContaining('is served'), expect.stringContaining('is on board')],
    });
    expect(edited(day, 0, { load: [1] })).toEqual(day);
    expect(correctAddress(day, day.orders[0], { lat: 51, lon: -3 }).orders).toEqual(day.orders);
    expect(splitInDay(day, served, 2)).toBeNull();
  });

  test('the parts of an order that is on board are all on board', () => {
    const parts = split(day, 1, 2);
    const ids = parts.orders.map(({ id }) => id);
    expect([...progressOf(parts).carriers.keys()]).toEqual(ids.slice(1));
    expect(parts.progress.routes[0].loadings).toEqual([ids]);
  });
});

describe('changing an address', () => {
  const here = { lat: 51, lon: -3 };
  const placed = edited(monday, 0, { location: here });
  const change = (project, address, confidence) =>
    changeAddress(project, project.orders[0].id, { address }, () => [
      { at: [-3, 51.027], confidence },
    ]);

  test('moves the order, and says how far', () => {
    expect(change(placed, '5 Far Road', 1)).toMatchObject({
      edit: { orders: [{ location: { lat: 51.027, lon: -3 } }, {}] },
      title: 'Moved 1 (Deli) by 3.0 km, to its new address',
    });
  });

  test('to a doubtful one marks the position as the old one, until it is placed or changed back', () => {
    const { edit, warnings } = change(placed, '5 Far Road', 0.3);
    const doubtful = after(placed, edit);
    expect(doubtful.orders[0]).toMatchObject({ location: here, placedAt: '1 High Street' });
    expect(warnings).toEqual(['Its position is still that of 1 High Street.']);
    expect(after(doubtful, change(doubtful, '1 High Street', 1).edit)).toEqual(placed);
    expect(correctAddress(doubtful, doubtful.orders[0], here).orders[0].placedAt).toBeUndefined();
  });
});

test('an order says when its customer’s hours narrow its window', () => {
  const [order] = monday.orders;
  const opening = (hour) => ({ hours: [{ fromS: hour * HOUR, toS: null }] });
  expect(hoursNote(order, opening(10))).toMatch(/narrow this window: 10:00.12:00/);
  expect(hoursNote({ ...order, overridesHours: true }, opening(10))).toMatch(/stands today/);
  expect(hoursNote(order, opening(8))).toBeNull();
});

describe.skipIf(!HAS_DATA)('real files', () => {
  async function withFile(project, name) {
    const [{ sheet, layout }] = await openOrderFile(
      name,
      readFileSync(dataFile(`cases/orders/${name}`)),
    );
    return after(project, importOrders(project, readRows(name, sheet, layout, NOWHERE), null).edit);
  }

  test('mending a row with a repeated reference leaves every other order', async () => {
    const day = await withFile(EMPTY, 'repeated-ref.xlsx');
    const row = day.heldRows.find(({ number }) => number === 12);
    const { edit } = mendRow(day, withCell(row, row.faults[0].column, ''), null);
    expect(edit.orders.slice(0, -1)).toEqual(day.orders);
  });

  test('two lists numbered from 1, with one order carried over, give 13', async () => {
    const first = await withFile(EMPTY, 'numbered-monday.csv');
    const { edit } = openDate(first, serving(first.orders.toSpliced(2, 1)), TUESDAY, null, true);
    expect((await withFile(after(first, edit), 'numbered-tuesday.csv')).orders).toHaveLength(13);
  });
});
