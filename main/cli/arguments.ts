import { parseArgs } from 'node:util';
import { messageOf, quoted } from '../../shared/base/user-error';

/** The command was typed wrongly, as opposed to being given a file that it cannot use. */
export class UsageError extends Error {}

export interface CliCommand {
  usage: string;
  /** Options that take a value, and those that do not. */
  options: string[];
  flags: string[];
  /** Those of the options that may be given several times. */
  repeated?: string[];
  run(given: Arguments): Promise<void>;
}

export class Arguments {
  readonly positionals: string[];
  private readonly values: Record<string, string | boolean | (string | boolean)[] | undefined>;

  constructor(
    words: string[],
    { options, flags, repeated = [] }: Pick<CliCommand, 'options' | 'flags' | 'repeated'>,
  ) {
    const config: Record<string, { type: 'string' | 'boolean'; multiple?: boolean }> = {};
    for (const name of options)
      config[name] = { type: 'string', multiple: repeated.includes(name) };
    for (const name of flags) config[name] = { type: 'boolean' };
    try {
      const args = attachNegativeValues(words);
      const parsed = parseArgs({ args, options: config, allowPositionals: true });
      this.positionals = parsed.positionals;
      this.values = parsed.values;
    } catch (error) {
      throw new UsageError(`${messageOf(error).split(/\. |\.?\n/)[0]}.`);
    }
  }

  has(name: string): boolean {
    return this.values[name] !== undefined;
  }

  text(name: string): string | null {
    const value = this.values[name];
    return typeof value === 'string' ? value : null;
  }

  /** The option as `parse` reads it. `parse` gives null for text that is not what is `expected`. */
  parsed<T>(name: string, expected: string, parse: (text: string) => T | null): T | null {
    return this.allParsed(name, expected, parse).at(-1) ?? null;
  }

  allParsed<T>(name: string, expected: string, parse: (text: string) => T | null): T[] {
    const texts = [this.values[name]].flat().filter((value) => typeof value === 'string');
    return texts.map((text) => {
      const value = parse(text);
      if (value === null)
        throw new UsageError(`--${name} must be ${expected}, not ${quoted(text)}.`);
      return value;
    });
  }

  positive(name: string, most: number): number | null {
    return this.parsed(name, `a number above 0 and up to ${most}`, (text) =>
      Number(text) > 0 && Number(text) <= most ? Number(text) : null,
    );
  }

  number(name: string, least: number, most: number): number | null {
    return this.parsed(name, `a number from ${least} to ${most}`, (text) =>
      text.trim() !== '' && Number(text) >= least && Number(text) <= most ? Number(text) : null,
    );
  }

  whole(name: string, least: number, most: number): number | null {
    return this.parsed(name, `a whole number from ${least} to ${most}`, (text) =>
      /^-?\d+$/.test(text) && Number(text) >= least && Number(text) <= most ? Number(text) : null,
    );
  }

  choice<Name extends string>(name: string, choices: readonly Name[]): Name | null {
    const expected = `one of ${choices.join(', ')}`;
    return this.parsed(name, expected, (text) => choices.find((choice) => choice === text) ?? null);
  }

  /** Any of the choices, with commas between. */
  choices<Name extends string>(name: string, choices: readonly Name[]): Name[] | null {
    return this.parsed(name, `a list from ${choices.join(',')}`, (text) => {
      const chosen = text
        .split(',')
        .map((word) => choices.find((choice) => choice === word.trim()));
      return chosen.every((choice) => choice !== undefined) ? chosen : null;
    });
  }

  onlyFile(): string {
    if (this.positionals.length !== 1) throw new UsageError('Give exactly one file.');
    return this.positionals[0];
  }
}

export function missing(option: string): never {
  throw new UsageError(`--${option} is needed.`);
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
