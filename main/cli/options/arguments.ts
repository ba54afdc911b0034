import { parseArgs } from 'node:util';
import { messageOf } from '../../../shared/base/user-error';
import type { Option, OptionTable, ValuesOf } from './option';
import { UsageError } from './usage-error';

/** The arguments of any command whose options include this table's. */
export type ArgumentsOf<Table> = Arguments<ValuesOf<Table>>;

/** A command line, read against a table. A value is checked when it is asked for. */
export class Arguments<Values> {
  readonly positionals: string[];
  private readonly given: Partial<Record<string, string | boolean | (string | boolean)[]>>;

  constructor(
    words: string[],
    private readonly table: OptionTable<Values>,
  ) {
    const options: Record<string, { type: 'string' | 'boolean'; multiple: boolean }> = {};
    for (const [name, { placeholder, repeats }] of Object.entries<Option<unknown>>(table))
      options[name] = { type: placeholder === null ? 'boolean' : 'string', multiple: repeats };
    try {
      const args = attachNegativeValues(words);
      const parsed = parseArgs({ args, options, allowPositionals: true });
      this.positionals = parsed.positionals;
      this.given = parsed.values;
    } catch (error) {
      throw new UsageError(`${messageOf(error).split(/\. |\.?\n/)[0]}.`);
    }
  }

  get<Name extends keyof Values & string>(name: Name): Values[Name] {
    return this.table[name].read(name, this.texts(name));
  }

  has(name: keyof Values & string): boolean {
    return this.texts(name).length > 0;
  }

  /** The value as it was typed, unchecked. */
  text(name: keyof Values & string): string | null {
    return this.texts(name).at(-1) ?? null;
  }

  onlyFile(): string {
    if (this.positionals.length !== 1) throw new UsageError('Give exactly one file.');
    return this.positionals[0];
  }

  private texts(name: string): string[] {
    return [this.given[name] ?? []].flat().map(String);
  }
}

/** Lets `--depot -33.9,151.2` through, which would otherwise be taken for a second option. */
function attachNegativeValues(words: string[]): string[] {
  const attached: string[] = [];
  for (const word of words) {
    const followsOption = /^--[^=]+$/.test(attached.at(-1) ?? '');
    if (followsOption && /^-[\d.]/.test(word)) attached[attached.length - 1] += `=${word}`;
    else attached.push(word);
  }
  return attached;
}
