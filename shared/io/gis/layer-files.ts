export const SIDECARS = ['dbf', 'prj', 'cpg'];
const FORMATS = ['shp', 'geojson', 'geojsonl', 'geojsons', 'json', 'kml', 'gpx'];
const ARCHIVES = ['zip', 'kmz', 'shz'];
export const TABLE_EXTENSIONS = ['csv', 'tsv', 'txt', 'xlsx', 'xlsm', 'ods'];
export const LAYER_EXTENSIONS = [...FORMATS, ...ARCHIVES, ...SIDECARS, 'shx'];

export function extensionOf(name: string): string {
  return /\.([^./\\]+)$/.exec(name)?.[1].toLowerCase() ?? '';
}

/** What the files of one shapefile share. */
export function stemOf(name: string): string {
  return name.replace(/\.[^./\\]+$/, '').toLowerCase();
}

export function baseNameOf(name: string): string {
  return name.split(/[/\\]/).at(-1) ?? name;
}

export function isLayerName(name: string): boolean {
  return LAYER_EXTENSIONS.includes(extensionOf(name));
}

export function isTableName(name: string): boolean {
  return TABLE_EXTENSIONS.includes(extensionOf(name));
}

export function isArchiveName(name: string): boolean {
  return ARCHIVES.includes(extensionOf(name));
}

export function isSidecarName(name: string): boolean {
  return [...SIDECARS, 'shx'].includes(extensionOf(name));
}
