import { readFile } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';

/** Nothing may be loaded from, or sent to, anywhere but the app itself. */
const CONTENT_SECURITY_POLICY = [
  "default-src 'self'",
  // Changes by hand route a round afresh in the window, with the search's kernel.
  "script-src 'self' 'wasm-unsafe-eval'",
  "img-src 'self' data: blob:",
  "worker-src 'self' blob:",
  "object-src 'none'",
  "frame-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const CONTENT_TYPES: Record<string, string | undefined> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

export interface FileReply {
  status: number;
  headers: Record<string, string>;
  body: Uint8Array<ArrayBuffer> | null;
}

/** Answers a request for one of the renderer's files, in either host. Nothing outside is served. */
export async function rendererFile(folder: string, urlPath: string): Promise<FileReply> {
  try {
    const path = join(folder, urlPath === '/' ? 'index.html' : decodeURIComponent(urlPath));
    if (!path.startsWith(join(folder, sep))) return { status: 404, headers: {}, body: null };
    const headers = {
      'Content-Type': CONTENT_TYPES[extname(path)] ?? 'application/octet-stream',
      'Content-Security-Policy': CONTENT_SECURITY_POLICY,
      'X-Content-Type-Options': 'nosniff',
      // An asset is named by its content. Kept, it need not be compiled again at each launch.
      'Cache-Control': urlPath.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
    };
    return { status: 200, headers, body: await readFile(path) };
  } catch {
    return { status: 404, headers: {}, body: null };
  }
}
