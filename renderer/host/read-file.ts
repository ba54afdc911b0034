import { checkBytes } from '../../shared/base/limits';
import type { SizeLimit } from '../../shared/base/limits';
import { inFile } from '../../shared/base/user-error';

/** A file past its limit is refused before it is read. */
export async function bytesOf(file: File, limit: SizeLimit = 'mapBytes'): Promise<Uint8Array> {
  inFile(file.name, () => checkBytes(limit, file.size));
  return new Uint8Array(await file.arrayBuffer());
}
