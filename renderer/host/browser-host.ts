import { API_PATHS, BYTES_TYPE, TOKEN_HEADER } from '../../shared/host/browser-protocol';
import type { SolveEvent } from '../../shared/host/browser-protocol';
import type { Host, Outcome } from '../../shared/host/host';
import { LOST_LINK } from './lost-link';

const TOKEN_KEY = 'gaps-token';
const PIECE_BYTES = 4 * 2 ** 20;

/** `Host` over the loopback server. Files are saved as downloads, so the server writes only backups. */
export function browserHost(): Host {
  keepToken();
  window.addEventListener('hashchange', keepToken);
  /** Settles once the server knows of the search, so that a Stop cannot overtake its start. */
  let lastStart: Promise<unknown> = Promise.resolve();

  return {
    async solve(searchId, request, onProgress) {
      try {
        const reply = blobOf(request).then((body) =>
          post(API_PATHS.solve, { job: searchId }, body),
        );
        lastStart = reply.catch(() => undefined);
        for await (const line of linesOf(await reply)) {
          const event = JSON.parse(line) as SolveEvent;
          if ('outcome' in event) return event.outcome;
          onProgress(event.progress);
        }
      } catch {
        // However the link broke, the remedy is the same.
      }
      return { ok: false, message: LOST_LINK };
    },

    async stop(searchId) {
      await lastStart;
      // If the link is down, `solve` reports it.
      await post(API_PATHS.stop, { job: searchId }).catch(() => undefined);
    },

    saveFile(fileName, bytes) {
      const link = document.createElement('a');
      link.href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>]));
      link.download = fileName;
      link.click();
      setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
      return Promise.resolve({ ok: true, value: true });
    },

    writeBackup: async (project, name, bytes) =>
      call(API_PATHS.writeBackup, { project, name }, await blobOf(bytes)),
    listBackups: () => call(API_PATHS.listBackups, {}),
    readBackup: (project, time) => call(API_PATHS.readBackup, { project, time: String(time) }),
    deleteBackups: (project) => call(API_PATHS.deleteBackups, { project }),
    missingBackupParts: (project, keys) =>
      call(API_PATHS.missingBackupParts, { project }, new Blob([keys.join('\n')])),
    writeBackupPart: async (project, key, bytes) =>
      call(API_PATHS.writeBackupPart, { project, key }, await blobOf(bytes)),
    readBackupPart: (project, key) => call(API_PATHS.readBackupPart, { project, key }),
  };
}

/** Moves the launch's token out of the address, to where a reload will still find it. */
function keepToken(): void {
  const token = new URLSearchParams(location.hash.slice(1)).get('token');
  if (token === null) return;
  localStorage.setItem(TOKEN_KEY, token);
  history.replaceState(token, '', location.pathname);
}

/** The stored one is the latest launch's. The window's own outlives a clearing of the site's data. */
function currentToken(): string {
  return localStorage.getItem(TOKEN_KEY) ?? String(history.state);
}

/** Copying a large problem in one go would freeze the window. */
async function blobOf(bytes: Uint8Array): Promise<Blob> {
  const pieces: Blob[] = [];
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    pieces.push(new Blob([bytes.subarray(at, at + PIECE_BYTES) as Uint8Array<ArrayBuffer>]));
    await new Promise((resolve) => setTimeout(resolve));
  }
  return new Blob(pieces);
}

function post(path: string, query: Record<string, string>, body?: Blob): Promise<Response> {
  const headers = { [TOKEN_HEADER]: currentToken() };
  return fetch(`${path}?${new URLSearchParams(query)}`, { method: 'POST', headers, body });
}

async function call<T>(...request: Parameters<typeof post>): Promise<Outcome<T>> {
  try {
    const reply = await post(...request);
    if (reply.status === 413) return { ok: false, message: 'The project is too large.' };
    return reply.headers.get('content-type') === BYTES_TYPE
      ? { ok: true, value: new Uint8Array(await reply.arrayBuffer()) as T }
      : ((await reply.json()) as Outcome<T>);
  } catch {
    return { ok: false, message: LOST_LINK };
  }
}

async function* linesOf({ body }: Response): AsyncGenerator<string> {
  const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = '';
  for (let chunk; (chunk = await reader?.read()) && !chunk.done;) {
    const lines = (unfinished + chunk.value).split('\n');
    unfinished = lines.pop() ?? '';
    yield* lines;
  }
}
