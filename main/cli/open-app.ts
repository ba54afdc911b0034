import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { openInBrowser } from '../browser/open';
import { hasDisplay } from '../browser/window';
import { PACKAGE_FOLDER } from '../built-files';
import { UsageError } from './arguments';
import type { CliCommand } from './arguments';
import { findElectron, runElectron } from './electron-runtime';
import { warn } from './io';

/** The browser keeps projects by address, so this must never change. */
const DEFAULT_PORT = 47_208;

export const command: CliCommand = {
  usage: `gaps [--browser] [--no-open] [--data-dir DIR] [--port N]     opens the app
gaps plan ...         plans deliveries, gritting or refuse on real roads
gaps solve FILE       solves a benchmark file
gaps audit FILE SOL   checks a solution to a benchmark file
gaps inspect FILE     shows what an import would understand
gaps distances ...    measures car routes

  --browser         use a browser window even if Electron is installed
  --no-open         only serve the app, and print its address
  --fetch-electron  download Electron's runtime first, if it is missing

Add --help to a command for its options.`,
  options: ['data-dir', 'port'],
  flags: ['browser', 'no-open', 'fetch-electron'],

  async run(given) {
    if (given.positionals.length > 0)
      throw new UsageError('The command must come before its options.');
    const port = given.whole('port', 0, 65_535) ?? DEFAULT_PORT;
    const chosenFolder = given.text('data-dir');
    const opensWindow = !given.has('no-open') && hasDisplay();
    if (opensWindow && !given.has('browser')) {
      const electron = findElectron(PACKAGE_FOLDER, given.has('fetch-electron'));
      const profile = chosenFolder === null ? [] : [`--user-data-dir=${resolve(chosenFolder)}`];
      if (electron && (await runElectron(electron, [PACKAGE_FOLDER, ...profile]))) return;
      warn(['Electron is not available here, so the app opens in a browser window.']);
    }
    await openInBrowser({
      port,
      dataFolder: resolve(chosenFolder ?? usualDataFolder()),
      opensWindow,
    });
  },
};

function usualDataFolder(): string {
  const { APPDATA, XDG_DATA_HOME } = process.env;
  if (process.platform === 'win32') return join(APPDATA ?? homedir(), 'gaps-route-planner');
  if (process.platform === 'darwin')
    return join(homedir(), 'Library/Application Support/gaps-route-planner');
  return join(XDG_DATA_HOME ?? join(homedir(), '.local/share'), 'gaps-route-planner');
}
