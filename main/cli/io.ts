import { readFile } from 'node:fs/promises';
import { UserError } from '../../shared/user-error';
import { describeFileError } from '../files';

export async function readInput(path: string): Promise<Uint8Array> {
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
