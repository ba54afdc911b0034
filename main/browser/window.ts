import { spawn } from 'node:child_process';

/** These keep the browser's own services off the network, and its first-run pages away. */
const QUIET_FLAGS = [
  '--no-first-run',
  '--no-default-browser-check',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  // Without this, Chromium warns about the flag above in a bar across the window.
  '--test-type',
];

export function hasDisplay(): boolean {
  return (
    process.platform !== 'linux' ||
    Boolean(process.env.DISPLAY) ||
    Boolean(process.env.WAYLAND_DISPLAY)
  );
}

/** Opens an app window with its own profile. Resolves when that process ends, true if it ended well. */
export function openWindow(
  browser: string,
  address: string,
  profileFolder: string,
): Promise<boolean> {
  const args = [
    `--app=${address}`,
    `--user-data-dir=${profileFolder}`,
    '--window-size=1440,900',
    ...QUIET_FLAGS,
  ];
  // Chromium refuses to start as root with its sandbox on.
  if (process.getuid?.() === 0) args.push('--no-sandbox');
  return new Promise((resolve) => {
    spawn(browser, args, { stdio: 'ignore' })
      .on('error', () => resolve(false))
      .on('exit', (code) => resolve(code === 0));
  });
}
