import { protocol } from 'electron';
import { rendererFile } from '../renderer-files';

// Users' projects are stored under this origin, so it must never change.
const SCHEME = 'gaps';
export const APP_URL = `${SCHEME}://app/`;

export function isAppUrl(url: string): boolean {
  return url.startsWith(APP_URL);
}

/** Call once, before `ready`. IndexedDB needs a standard scheme, and fonts need fetch. */
export function registerAppScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

export function serveRenderer(folder: string): void {
  protocol.handle(SCHEME, async ({ url }) => {
    if (!isAppUrl(url)) return new Response(null, { status: 404 });
    const { body, ...init } = await rendererFile(folder, new URL(url).pathname);
    return new Response(body, init);
  });
}
