import type { Host } from '../../shared/host/host';
import { withCheckedReplies } from '../../shared/host/replies';
import { fileStem } from '../../shared/io/text/file-stem';
import { browserHost } from './browser-host';
import { valueOf } from './outcome';

/** Electron's preload provides one. Anywhere else, we are being served by the browser host. */
export const host: Host = withCheckedReplies(
  (window as { gapsHost?: Host }).gapsHost ?? browserHost(),
);

/** Saves under a name made from the user's text, less what file systems refuse. */
export async function saveAs(
  title: string,
  extension: string,
  bytes: Uint8Array,
): Promise<string | null> {
  const fileName = `${fileStem(title) || 'Project'}.${extension}`;
  return valueOf(await host.saveFile(fileName, bytes)) ? fileName : null;
}
