import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { openInBrowser } from '../browser/open';
import { hasDisplay } from '../browser/window';
import { PACKAGE_FOLDER } from '../built-files';
import { prepareDataFolder } from '../data-folder';
import { findElectron, runElectron } from './electron-runtime';
import { warn } from './io';
import { defineCommand } from './options/command';
import { defaulted, flag, optional } from './options/option';
import { UsageError } from './options/usage-error';
import { TEXT, whole } from './options/value-types';

/** The browser keeps projects by address, so this must never change. */
const DEFAULT_PORT = 47_208;

export const command = defineCommand({
  usage: [
    'gaps [OPTIONS]        opens the app',
    'gaps plan ...         plans routes on real roads',
    'gaps solve FILE       solves a benchmark file',
    'gaps audit FILE SOL   checks a solution to a benchmark file',
    'gaps inspect FILE     shows what an import would understand',
    'gaps distances ...    measures car routes',
  ],
  about: 'Add --help to a command for its options.',
  options: {
    browser: flag('Uses a browser window even if Electron is installed.'),
    'no-open': flag('Only serves the app, and prints its address.'),
    'data-dir': optional({
      placeholder: 'DIR',
      type: TEXT,
      help: "Keeps the window's profile, and so the projects, there.",
      byDefault: "your account's folder for application data",
    }),
    port: defaulted({
      placeholder: 'N',
      type: whole(0, 65_535),
      help: "The browser host's port. Each port has its own projects.",
      byDefault: DEFAULT_PORT,
    }),
    'fetch-electron': flag("Downloads Electron's runtime first, if it is missing."),
  },

  async run(given) {
    if (given.positionals.length > 0)
      throw new UsageError('The command must come before its options.');
    const port = given.get('port');
    const chosenFolder = given.get('data-dir');
    const opensWindow = !given.get('no-open') && hasDisplay();
    if (opensWindow && !given.get('browser')) {
      const electron = findElectron(PACKAGE_FOLDER, given.get('fetch-electron'));
      const profile = chosenFolder === null ? [] : [`--user-data-dir=${resolve(chosenFolder)}`];
      // Electron gives no reason when it cannot make its profile. Its window shows the warnings.
      if (electron && chosenFolder !== null) await prepareDataFolder(resolve(chosenFolder));
      if (electron && (await runElectron(electron, [PACKAGE_FOLDER, ...profile]))) return;
      warn(['Electron is not available here, so the app opens in a browser window.']);
    }
    await openInBrowser({
      port,
      dataFolder: resolve(chosenFolder ?? usualDataFolder()),
      opensWindow,
    });
  },
});

function usualDataFolder(): string {
  const { APPDATA, XDG_DATA_HOME } = process.env;
  if (process.platform === 'win32') return join(APPDATA ?? homedir(), 'gaps-route-planner');
  if (process.platform === 'darwin')
    return join(homedir(), 'Library/Application Support/gaps-route-planner');
  return join(XDG_DATA_HOME ?? join(homedir(), '.local/share'), 'gaps-route-planner');
}
