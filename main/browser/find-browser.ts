import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const COMMANDS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
];
const MAC_APPS = ['Google Chrome', 'Microsoft Edge', 'Chromium'];
const WINDOWS_PATHS = [
  'Google/Chrome/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];

/** Chrome, Edge or Chromium, or whatever `GAPS_BROWSER` names. */
export function findBrowser(): string | null {
  const { GAPS_BROWSER, PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;
  if (GAPS_BROWSER) return GAPS_BROWSER;
  const windowsRoots = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA];
  const candidates = [
    ...COMMANDS.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command))),
    ...MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...WINDOWS_PATHS.flatMap((path) =>
      windowsRoots.flatMap((root) => (root ? join(root, path) : [])),
    ),
  ];
  return candidates.find((path) => existsSync(path)) ?? null;
}
