#!/usr/bin/env node
import { version } from '../../package.json';
import { messageOf, quoted, UserError } from '../../shared/base/user-error';
import { SOLVER_ENTRY } from '../built-files';
import { startEarly } from '../solving/node-child';
import { COMMANDS, OPEN_APP } from './commands';
import { print, warn } from './io';
import { helpOf } from './options/help';
import { UsageError } from './options/usage-error';

async function main(words: string[]): Promise<void> {
  const opensApp = words.length === 0 || words[0].startsWith('-');
  const load = opensApp ? OPEN_APP : COMMANDS.get(words[0]);
  if (!load) throw new UsageError(`There is no command ${quoted(words[0])}.`);
  if (words[0] === 'solve') startEarly(SOLVER_ENTRY);
  const { command } = await load();
  if (words.includes('--help') || words.includes('-h')) print(helpOf(command));
  else if (words.includes('--version')) print(version);
  else await command.run(opensApp ? words : words.slice(1));
}

// A reader that has seen enough, such as `head`, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

const words = process.argv.slice(2);
main(words).catch((error: unknown) => {
  process.exitCode = error instanceof UsageError ? 2 : 1;
  if (error instanceof UsageError) {
    warn([error.message, `See: gaps ${COMMANDS.has(words[0]) ? `${words[0]} ` : ''}--help`]);
  } else {
    warn([error instanceof UserError ? error.message : `Internal error: ${messageOf(error)}`]);
  }
});
