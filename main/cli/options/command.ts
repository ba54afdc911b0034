import { Arguments } from './arguments';
import { flag, group } from './option';
import type { OptionTable } from './option';

export interface CliCommand {
  /** The ways to call it, one to a line. */
  usage: string[];
  about?: string;
  options: OptionTable;
  run(words: string[]): Promise<void>;
}

interface CommandDefinition<Values> extends Pick<CliCommand, 'usage' | 'about'> {
  options: OptionTable<Values>;
  run(given: Arguments<Values>): Promise<void>;
}

export const JSON_OPTION = { json: flag('Prints one JSON value, and nothing else.') };

/** These are answered before the rest is parsed, so that they work on a line with mistakes. */
const GENERAL_OPTIONS = group('General', {
  help: flag('Shows this help, as does -h.'),
  version: flag('Shows the version.'),
});

export function defineCommand<Values>(definition: CommandDefinition<Values>): CliCommand {
  return {
    ...definition,
    options: { ...definition.options, ...GENERAL_OPTIONS },
    run: (words) => definition.run(new Arguments(words, definition.options)),
  };
}
