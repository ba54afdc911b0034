import { readFile, stat } from 'node:fs/promises';
import { checkBytes } from '../../shared/base/limits';
import type { SizeLimit } from '../../shared/base/limits';
import { inFile, UserError } from '../../shared/base/user-error';
import { describeFileError } from '../files';

/** A file past its limit is refused before it is read. */
export async function readInput(path: string, limit: SizeLimit = 'mapBytes'): Promise<Uint8Array> {
  const size = (await stat(path).catch(() => null))?.size ?? 0;
  inFile(path, () => checkBytes(limit, size));
  try {
    return await readFile(path);
  } catch (error) {
    throw new UserError(`${path}: cannot be read: ${describeFileError(error)}.`);
  }
}

/** Control characters in a user's text could drive the terminal. */
function plain(line: string): string {
  return line.replace(/[^\P{Cc}\n]/gu, ' ');
}

export function print(...lines: string[]): void {
  process.stdout.write(`${lines.map(plain).join('\n')}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value)}\n`);
}

export function warn(messages: string[]): void {
  for (const message of messages) process.stderr.write(`${plain(message)}\n`);
}
