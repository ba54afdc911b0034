import { canonicalText } from '../base/canonical-hash';
import { customerFinder } from './customers';
import { progressNote } from './order-edits';
import {
  CUSTOMER_KEYS,
  fileValuesOf,
  likeness,
  loadKey,
  Pairing,
  referenceAndCustomer,
  referenceKey,
  wholeOrders,
} from './order-identity';
import type { WholeOrder } from './order-identity';
import type { Field, FileValues, Order } from './order-schema';
import { updateOrder } from './order-update';
import { isRowRef, orderLabel } from './orders';
import type { Project } from './project';

/** A row that has the reference of an order that is there already, and may be another order. */
export interface Clash {
  /** Among the orders that were read. */
  index: number;
  existing: Order;
  read: Order;
  /** The planner's answer, or else the default. If not, both are kept. */
  isSame: boolean;
}

/** Whether each clash, by its index, is one order. */
export type ClashAnswers = Partial<Record<number, boolean>>;

export interface MergeOptions {
  /** Those that the file has columns for. */
  fields: Field[];
  /** The day's orders that a row may update. */
  candidates: Order[];
  answers: ClashAnswers;
  /** Set if the rows are believed to be other orders than the candidates, however alike. */
  areNew?: boolean;
}

export interface OrderMerge {
  orders: Order[];
  added: Order[];
  updatedCount: number;
  /** The ids of the orders that were added or updated. */
  readIds: Set<string>;
  /** The candidates that the file lacks. They are still in `orders`. */
  absent: Order[];
  clashes: Clash[];
  warnings: string[];
}

/** Brings a file's orders into the open day. One that is there already is updated, and keeps its id. */
export function mergeOrders(
  project: Project,
  incoming: Order[],
  options: MergeOptions,
): OrderMerge {
  const pairs = pairedOrders(options.candidates, incoming);
  const clashes = clashesAmong(pairs, incoming, options);
  for (const { read, isSame } of clashes) if (!isSame) pairs.delete(read);

  const updates = new Map<string, Order>();
  const unchanged = new Map<string, Order>();
  const warnings: string[] = [];
  const customerOf = customerFinder(project.customers);
  for (const [read, { parts }] of pairs)
    for (const old of parts) {
      const { order, changed, replaced } = updateOrder(old, read, options.fields, parts.length);
      const progress = progressNote(project, old.id);
      const warn = (text: string): number => warnings.push(`${orderLabel(old)}${text}.`);
      if (progress !== null) {
        if (changed.length > 0)
          warn(` ${progress}, so the file’s new ${changed.join(', ')} was not taken`);
        unchanged.set(old.id, { ...old, mendedRow: read.mendedRow });
        continue;
      }
      updates.set(old.id, order);
      if (replaced.length > 0) warn(`: the file now has ${replaced.join('; ')}`);
      if (!changed.includes('position')) continue;
      if (customerOf(order)?.location)
        warn(': the file has a new position, but the customer book’s stands');
      else if (old.confidence !== null) warn(': the file’s position replaces the one found here');
    }

  const added = incoming
    .filter((read) => !pairs.has(read))
    .map((read) => ({ ...read, asRead: fileValuesOf(read) }));
  const paired = new Set([...pairs.values()].flatMap(({ parts }) => parts));
  return {
    orders: [
      ...project.orders.map((order) => updates.get(order.id) ?? unchanged.get(order.id) ?? order),
      ...added,
    ],
    added,
    updatedCount: pairs.size,
    readIds: new Set([...updates.keys(), ...added.map(({ id }) => id)]),
    absent: options.candidates.filter((order) => !paired.has(order)),
    clashes,
    warnings,
  };
}

/** Each row with the order of its reference that is most like it. The day's own come before carried ones. */
function pairedOrders(existing: Order[], incoming: Order[]): Map<Order, WholeOrder> {
  const carriedLast = existing.toSorted((a, b) => Number(!!a.isCarried) - Number(!!b.isCarried));
  const pairing = new Pairing(wholeOrders(carriedLast), incoming);
  const everything = (values: FileValues): string =>
    referenceKey(values) + canonicalText({ ...fileValuesOf(values), ref: null });
  pairing.by(
    ({ parts }) => parts[0].mendedRow,
    ({ mendedRow }) => mendedRow,
  );
  for (const keyOf of [everything, ...CUSTOMER_KEYS])
    pairing.by(({ values }) => keyOf(values), keyOf);
  // The file may have caught up with a correction that was made here.
  pairing.by(({ parts }) => referenceAndCustomer(parts[0]), referenceAndCustomer);
  return pairing.by(({ values }) => referenceKey(values), referenceKey).pairs;
}

function clashesAmong(
  pairs: Map<Order, WholeOrder>,
  incoming: Order[],
  { answers, areNew = false }: MergeOptions,
): Clash[] {
  const doubts = incoming.flatMap((read, index) => {
    const whole = pairs.get(read);
    const doubt = whole && (areNew ? 'different' : doubtAbout(whole, read));
    return doubt ? [{ index, existing: whole.parts[0], read, doubt }] : [];
  });
  // A changed name or address is a correction, unless the file is mostly another list.
  const differentCount = doubts.filter(({ doubt }) => doubt === 'different').length;
  const isSameList = differentCount <= pairs.size - doubts.length;
  return doubts.map(({ doubt, ...clash }) => ({
    ...clash,
    isSame: answers[clash.index] ?? (doubt === 'partly' && isSameList),
  }));
}

function doubtAbout({ parts, values }: WholeOrder, read: Order): 'partly' | 'different' | null {
  const [order] = parts;
  const alike = likeness(order, read) === 'same' ? 'same' : likeness(values, read);
  if (!order.isCarried) return alike === 'same' ? null : alike;
  // Its customer may have ordered again.
  const isRepeated = alike === 'same' && !isRowRef(read.ref) && loadKey(values) === loadKey(read);
  return isRepeated ? null : 'different';
}
