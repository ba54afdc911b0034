import { byId } from '../../base/collections';
import { counted } from '../../base/units';
import { deleteOrders, firstFewOrders, progressNote } from '../../model/order-edits';
import type { EditOutcome } from '../../model/order-edits';
import { wholeOrders } from '../../model/order-identity';
import { mergeOrders } from '../../model/order-merge';
import type { Clash, ClashAnswers, OrderMerge } from '../../model/order-merge';
import type { HeldRow, Order } from '../../model/order-schema';
import { orderLabel } from '../../model/orders';
import type { Project } from '../../model/project';
import { locateOrders } from '../../planning/network/locate-orders';
import type { RoadMap } from '../../roads/road-map';
import {
  discardRow,
  knownRows,
  orderInHeldRow,
  pairRows,
  readHeldRow,
  withHeldRow,
} from './held-rows';
import type { KnownRows } from './held-rows';
import { keyOfRow } from './read-rows';
import type { SheetReading } from './read-rows';

export interface ImportChoices {
  removesAbsent?: boolean;
  answers?: ClashAnswers;
  /** The job's word for an order. */
  noun?: string;
}

/** The edit is whole, with the default for each clash that has no answer. */
export interface MendOutcome extends EditOutcome {
  clashes: Clash[];
}

export interface ImportOutcome extends MendOutcome {
  title: string;
  addedCount: number;
  updatedCount: number;
  /** The orders that the file lacks, and that may be removed. */
  absent: Order[];
  /** The file's rows that need mending. */
  heldRows: HeldRow[];
}

/** Brings a file into the open day. Without the map, it gives the same but looks no address up. */
export function importOrders(
  project: Project,
  reading: SheetReading,
  map: RoadMap | null,
  { removesAbsent = false, answers = {}, noun = 'order' }: ImportChoices = {},
): ImportOutcome {
  const rows = knownRows(project, reading.heldRows);
  const mended = byId(rows.mended);
  const candidates = project.orders.filter(({ id }) => !mended.has(id));
  const merge = mergeOrders(project, reading.orders, {
    fields: reading.fields,
    candidates,
    answers,
  });

  // An order whose row has become faulty is still in the file.
  const faulty = [...rows.stillHeld.values(), ...rows.fresh, ...rows.discarded];
  const unread = merge.absent.filter(({ isCarried }) => !isCarried);
  const earlier = pairRows(faulty, wholeOrders(unread));
  const awaited = new Set([...earlier.values()].flatMap(({ parts }) => parts));
  const lacked = unread.filter((order) => !awaited.has(order));
  const absent = lacked.filter(({ id }) => progressNote(project, id) === null);

  const removed = removesAbsent ? absent : [];
  const merged = { ...project, orders: located(project, merge, map) };
  const { orders, locks } = deleteOrders(
    merged,
    removed.map(({ id }) => id),
  ).edit;
  const unremoved = (removesAbsent ? lacked : []).flatMap((order) => {
    const note = progressNote(project, order.id);
    return note === null ? [] : `${orderLabel(order)} ${note}, so it was not removed.`;
  });
  const [addedCount, { updatedCount, clashes }] = [merge.added.length, merge];
  const counts = [
    `Added ${counted(addedCount, noun)}`,
    updatedCount > 0 && `updated ${updatedCount}`,
    removed.length > 0 && `removed ${removed.length}`,
  ];
  return {
    edit: {
      ...{ orders, locks },
      heldRows: heldRowsAfter(project, rows, reading, merge).map((row) =>
        earlier.has(row) ? { ...row, orderId: earlier.get(row)?.parts[0].id } : row,
      ),
      ...(removed.length === project.orders.length && { planId: null }),
    },
    title: counts.filter(Boolean).join(', '),
    warnings: [...firstFewOrders([...merge.warnings, ...unremoved]), ...knownRowLines(rows)],
    ...{ clashes, addedCount, updatedCount, absent },
    heldRows: [...rows.stillHeld.keys(), ...rows.fresh],
  };
}

/** A row that was held before goes when the file brings it mended, or with other faults. */
function heldRowsAfter(
  { heldRows }: Project,
  { stillHeld, fresh }: KnownRows,
  { orders }: SheetReading,
  { added }: OrderMerge,
): HeldRow[] {
  const staying = new Set(stillHeld.values());
  const mendedKeys = new Set(orders.map(({ mendedRow }) => mendedRow));
  const unmended = heldRows.filter((row) => staying.has(row) || !mendedKeys.has(keyOfRow(row)));
  const others = unmended.filter((row) => !staying.has(row));
  const successors = (own: Order[]): { values: Order }[] =>
    [...own, ...fresh.map(orderInHeldRow)].map((values) => ({ values }));
  // Only a row that stood for an order is replaced by one that updates an order.
  const replaced = new Set([
    ...pairRows(
      others.filter(({ orderId }) => !orderId),
      successors(added),
    ).keys(),
    ...pairRows(
      others.filter(({ orderId }) => orderId),
      successors(orders),
    ).keys(),
  ]);
  return [...unmended.filter((row) => !replaced.has(row)), ...fresh];
}

function knownRowLines({ mended, discarded }: KnownRows): string[] {
  const mendedCount = wholeOrders(mended).length;
  return [
    mendedCount > 0 &&
      `${counted(mendedCount, 'faulty row stays', 'faulty rows stay')} as mended before.`,
    discarded.length > 0 &&
      `${counted(discarded.length, 'faulty row stays', 'faulty rows stay')} left out, as before.`,
  ].filter((line) => line !== false);
}

function located(project: Project, { orders, readIds }: OrderMerge, map: RoadMap | null): Order[] {
  const read = orders.filter(({ id }) => readIds.has(id));
  const found = byId(locateOrders(read, project.addressCorrections, map, project.customers));
  return orders.map((order) => found.get(order.id) ?? order);
}

/** Reads a held row that has been typed over. If it is now sound it becomes an order, and if not it stays held. */
export function mendRow(
  project: Project,
  row: HeldRow,
  map: RoadMap | null,
  answers: ClashAnswers = {},
): MendOutcome {
  const { orders, heldRows, fields } = readHeldRow(row);
  if (orders.length === 0) {
    const edit = withHeldRow(project, { ...row, faults: heldRows.at(0)?.faults ?? row.faults });
    return { edit, title: null, warnings: [], clashes: [] };
  }
  // Unless it stands for an order, the file had it as well as any other with its reference.
  const own = wholeOrders(project.orders).find(({ parts }) =>
    parts.some(({ id }) => id === row.orderId),
  );
  const candidates = own?.parts ?? project.orders;
  const merge = mergeOrders(project, orders, { fields, candidates, answers, areNew: !own });
  return {
    edit: { heldRows: discardRow(project, row).heldRows, orders: located(project, merge, map) },
    title: `${merge.updatedCount > 0 ? 'Updated' : 'Imported'} ${orders[0].ref}`,
    warnings: merge.warnings,
    clashes: merge.clashes,
  };
}
