import type { CliCommand } from './options/command';

type CommandLoader = () => Promise<{ command: CliCommand }>;

// Loaded on demand, since starting up counts against the time limit of `solve`.
export const COMMANDS = new Map<string, CommandLoader>([
  ['solve', () => import('./solve')],
  ['audit', () => import('./audit')],
  ['plan', () => import('./plan')],
  ['inspect', () => import('./inspect')],
  ['distances', () => import('./distances')],
]);

/** What `gaps` does when it is given no command. */
export const OPEN_APP: CommandLoader = () => import('./open-app');
