import { checkBytes, checkCount } from '../../base/limits';
import { isZip, namesInZip, unzip } from '../../base/unzip';
import { inFile } from '../../base/user-error';
import type { LayerFile } from '../../streets/layers/layer';
import { baseNameOf, isArchiveName, isLayerName, isTableName } from './layer-files';

const DAMAGED = 'the zip is damaged or cut short.';

/** False for a table, and for a zip of tables alone. */
export function holdsLayer({ name, bytes }: LayerFile): boolean {
  if (!isLayerName(name) || !isZip(bytes)) return isLayerName(name);
  const names = inFile(name, () => namesInZip(bytes, DAMAGED)).filter(isWanted);
  return names.length === 0 || names.some(isLayerName);
}

/** A Mac adds a hidden twin of every file. */
function isWanted(name: string): boolean {
  const isHidden = baseNameOf(name).startsWith('.');
  return !isHidden && (isLayerName(name) || isTableName(name));
}

/** The files in a zip, and in the zips in it, that could be a layer or a table. Any other file stands for itself. */
export function unzipped(file: LayerFile): LayerFile[] {
  if (!isZip(file.bytes) || isTableName(file.name)) return [file];
  let totalBytes = 0;
  const filesIn = ({ bytes }: LayerFile, folder: string): LayerFile[] =>
    [...unzip(bytes, isWanted, 'unzippedBytes', DAMAGED)].map(([name, content]) => {
      checkBytes('unzippedBytes', (totalBytes += content.length));
      return { name: folder + name, bytes: content };
    });
  return inFile(file.name, () => {
    const files = filesIn(file, '').flatMap((own) =>
      isArchiveName(own.name) ? filesIn(own, `${own.name}/`) : [own],
    );
    checkCount('zipEntries', files.length);
    return files.filter(({ name }) => !isArchiveName(name));
  });
}
