import { canonicalText } from '../base/canonical-hash';
import { formatDuration, formatTimeOfDay } from '../base/units';
import { quoted } from '../base/user-error';
import { newOrder } from './defaults';
import { formatAmount, STANDARD_MEASURES, VOLUME, WEIGHT, withAmount } from './loads';
import { fileValuesOf, placeKey } from './order-identity';
import type { Field, FileValues, Order } from './order-schema';
import { formatWindows } from './windows';
import { addressOf } from './work';

/** Something that a file says of an order, and that is kept or replaced as one. */
interface FileField {
  name: string;
  columns: Field[];
  valueOf: (values: FileValues) => unknown;
  textOf: (values: FileValues) => string;
  copy: (from: FileValues, to: FileValues) => Partial<FileValues>;
}

function field(
  name: string,
  columns: Field[],
  keys: (keyof FileValues)[],
  textOf: FileField['textOf'],
): FileField {
  const valueOf = (values: FileValues): Partial<FileValues> =>
    Object.fromEntries(keys.map((key) => [key, values[key]]));
  return { name, columns, valueOf, textOf, copy: valueOf };
}

function amountField(column: Field, measure: number): FileField {
  const amountIn = ({ load }: FileValues): number | null => load.at(measure) ?? null;
  return {
    name: column,
    columns: [column],
    // A share of a share is not exactly that share of the whole.
    valueOf: (values) => amountIn(values)?.toPrecision(12),
    textOf: (values) =>
      given(amountIn(values), (own) => formatAmount(own, STANDARD_MEASURES[measure])),
    copy: (from, to) => ({ load: withAmount(to.load, measure, amountIn(from)) }),
  };
}

function given(value: number | null, format: (value: number) => string): string {
  return value === null ? '' : format(value);
}

const ADDRESS_COLUMNS: Field[] = ['address', 'houseNumber', 'address2', 'town', 'postcode'];

const FILE_FIELDS = [
  field('customer', ['name'], ['name'], ({ name }) => name),
  field('address', ADDRESS_COLUMNS, ['address', 'postcode'], addressOf),
  field('note', ['notes'], ['notes'], ({ notes }) => notes && quoted(notes)),
  amountField('weight', WEIGHT),
  amountField('volume', VOLUME),
  field('time at the door', ['service'], ['serviceS'], (own) =>
    given(own.serviceS, formatDuration),
  ),
  field('window', ['from', 'to', 'window'], ['windows'], ({ windows }) => formatWindows(windows)),
  field('kind', ['kind'], ['isCollection'], (own) => (own.isCollection ? 'Collect' : 'Deliver')),
  field('priority', ['priority'], ['priority'], ({ priority }) => priority),
  field('needs', ['skills'], ['skills'], ({ skills }) => skills.join(', ')),
  field('time ready', ['ready'], ['readyS'], ({ readyS }) => given(readyS, formatTimeOfDay)),
];

const BLANK = fileValuesOf(newOrder(''));

export interface OrderUpdate {
  order: Order;
  /** The names of the fields that the file changes. */
  changed: string[];
  /** A phrase for each value that was set here, and is replaced. */
  replaced: string[];
}

/**
 * An order, or one of so many parts of it, once its row has been read again. A field takes the file's
 * value only if that differs from what the file said before, so what was set by hand stays.
 */
export function updateOrder(
  old: Order,
  read: Order,
  fields: Field[],
  partCount: number,
): OrderUpdate {
  // With no record of what a file said, whatever this one says is taken as new.
  const before = old.asRead ?? { ...BLANK, ref: old.partOf ?? old.ref };
  const divisor = old.origin?.parts.reduce((all, [, count]) => all * count, 1) ?? partCount;
  const [was, now] = [before, read].map((values) => ({
    ...values,
    load: values.load.map((amount) => (amount === null ? null : amount / divisor)),
  }));
  const asRead = { ...before, ref: read.ref, location: read.location ?? before.location };
  const { extra, present, mendedRow } = read;
  const ref = old.ref === before.ref ? read.ref : old.ref;
  const order: Order = { ...old, ref, asRead, extra, present, mendedRow };
  const update: OrderUpdate = { order, changed: [], replaced: [] };

  for (const { name, columns, valueOf, textOf, copy } of FILE_FIELDS) {
    if (!columns.some((column) => fields.includes(column))) continue;
    Object.assign(asRead, copy(read, asRead));
    if (!differ(valueOf(now), valueOf(was)) || !differ(valueOf(now), valueOf(old))) continue;
    Object.assign(order, copy(now, order));
    update.changed.push(name);
    if (differ(valueOf(old), valueOf(was)))
      update.replaced.push(
        `${name} ${textOf(now) || 'none'}, in place of ${textOf(old) || 'none'}`,
      );
  }
  if (order.windows !== old.windows) order.overridesHours = false;

  const hasMoved =
    read.location !== null && [before, old].every((own) => differ(read.location, own.location));
  if (hasMoved) update.changed.push('position');
  if (hasMoved || placeKey(order) !== placeKey(old))
    Object.assign(order, { location: read.location, confidence: null, placedAt: undefined });
  return update;
}

function differ(a: unknown, b: unknown): boolean {
  return canonicalText(a) !== canonicalText(b);
}
