import type { Database } from '../storage/database';
import type { PackedManifest } from '../storage/pack-backup';
import { unpackBackup } from '../storage/unpack-backup';

// Storage is loaded on demand, since most workers never read it.

let opened: Promise<Database> | undefined;

function database(): Promise<Database> {
  return (opened ??= import('../storage/database').then((module) => new module.Database()));
}

/** Packing reads the database here, to spare the window. */
export const backupOperations = {
  unpackBackup,

  async packStoredManifest(projectId: string): Promise<PackedManifest | null> {
    const { packStoredManifest } = await import('../storage/pack-backup');
    return packStoredManifest(await database(), projectId);
  },

  async packStoredPart(key: string): Promise<Uint8Array> {
    const { packStoredPart } = await import('../storage/pack-backup');
    return packStoredPart(await database(), key);
  },
};
