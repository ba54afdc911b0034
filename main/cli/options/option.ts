import { quoted } from '../../../shared/base/user-error';
import { missing, UsageError } from './usage-error';
import type { ValueType } from './value-types';

/** One row of a table: all that parsing and `--help` know about an option. */
export interface Option<Value> {
  /** What stands for the value in the help, or null for a flag. */
  placeholder: string | null;
  repeats: boolean;
  help: string;
  /** The heading that it is listed under. */
  group: string;
  /** `texts` has an entry for each use of the option, and is empty if it was left out. */
  read(name: string, texts: string[]): Value;
}

/** Options by name, without the dashes. Tables are composed by spreading them. */
export type OptionTable<Values = Record<string, unknown>> = {
  [Name in keyof Values]: Option<Values[Name]>;
};

export type ValuesOf<Table> = {
  [Name in keyof Table]: Table[Name] extends Option<infer Value> ? Value : never;
};

interface Description<Value> {
  placeholder: string;
  type: ValueType<Value>;
  help: string;
  /** What the help says of the default, where the code that reads the option supplies it. */
  byDefault?: string | number;
}

const USUAL_GROUP = 'Options';

export function flag(help: string): Option<boolean> {
  return {
    placeholder: null,
    repeats: false,
    help,
    group: USUAL_GROUP,
    read: (_name, texts) => texts.length > 0,
  };
}

/** Null if it is left out. */
export function optional<Value>(description: Description<Value>): Option<Value | null> {
  return valueOption(description, (values) => values.at(-1) ?? null);
}

export function required<Value>(description: Description<Value>): Option<Value> {
  return valueOption(description, (values, name) => values.at(-1) ?? missing(name));
}

export function defaulted<Value extends string | number>(
  description: Description<Value> & { byDefault: NoInfer<Value> },
): Option<Value> {
  return valueOption<Value, Value>(description, (values) => values.at(-1) ?? description.byDefault);
}

export function repeated<Value>(description: Description<Value>): Option<Value[]> {
  const help = `${description.help} May be repeated.`;
  return { ...valueOption({ ...description, help }, (values) => values), repeats: true };
}

/** The same options, listed under a heading. */
export function group<Table extends OptionTable>(heading: string, table: Table): Table {
  const rows = Object.entries(table).map(([name, option]) => [name, { ...option, group: heading }]);
  return Object.fromEntries(rows) as Table;
}

export function namesOf<Table extends object>(table: Table): (keyof Table & string)[] {
  return Object.keys(table) as (keyof Table & string)[];
}

function valueOption<Value, Result>(
  { placeholder, type, help, byDefault }: Description<Value>,
  resultOf: (values: Value[], name: string) => Result,
): Option<Result> {
  const sentences = [help, type.allowed, byDefault !== undefined && `Default: ${byDefault}.`];
  return {
    placeholder,
    repeats: false,
    help: sentences.filter(Boolean).join(' '),
    group: USUAL_GROUP,
    read(name, texts) {
      const values = texts.map((text) => {
        const value = type.parse(text);
        if (value === null)
          throw new UsageError(`--${name} must be ${type.expected}, not ${quoted(text)}.`);
        return value;
      });
      return resultOf(values, name);
    },
  };
}
