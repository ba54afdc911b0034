import { distinct, sumBy } from '../../base/collections';
import { checkBytes, checkCount, LIMITS } from '../../base/limits';
import { counted, formatCount } from '../../base/units';
import { inFile, inFileLater, UserError } from '../../base/user-error';
import { featureLengthM, hasLines } from '../../streets/layers/layer';
import type { Feature, Layer, LayerFile, LayerReader, RawLayer } from '../../streets/layers/layer';
import { streetsIfExported } from './plan-parts';
import { readSheets } from '../tables/workbook';
import {
  baseNameOf,
  extensionOf,
  isLayerName,
  isSidecarName,
  isTableName,
  stemOf,
} from './layer-files';
import { locate } from './locate';
import { unzipped } from './unzip';
import { firstLineIn, layerOfTable } from './wkt-table';

/** A download often holds the same layer in several formats. The first of these is then read. */
const FORMATS: { extensions: string[]; load: () => Promise<LayerReader> }[] = [
  { extensions: ['shp'], load: async () => (await import('./shapefile')).readShapefile },
  {
    extensions: ['geojson', 'geojsonl', 'geojsons'],
    load: async () => (await import('./geojson')).readGeoJson,
  },
  { extensions: ['kml', 'kmz'], load: async () => (await import('./kml')).readKml },
  { extensions: ['gpx'], load: async () => (await import('./gpx')).readGpx },
  { extensions: ['json'], load: async () => (await import('./geojson')).readGeoJson },
];
const FILE_COLUMN = 'File';

/** `system` is the coordinate system, for a file that does not give its own. */
export async function readLayer(
  given: LayerFile[],
  system: string | null,
  place = locate,
): Promise<Layer> {
  const named = given.find((file) => isLayerName(file.name) && !isSidecarName(file.name));
  const { name } = named ?? given[0];
  for (const file of given) refuseLargeLayer(file.name, file.bytes.length);
  const files = given.flatMap(unzipped);
  const all = await readRaw(name, files);
  const chosen = all.some(hasLines)
    ? all.filter(hasLines)
    : all.filter(({ features }) => features.length > 0);
  inFile(name, () => checkCounts(chosen.flatMap(({ features }) => features)));

  const parts = await Promise.all(chosen.map((raw) => place(raw.name, raw, system)));
  const features = parts.flatMap((part, at) => {
    if (parts.length > 1)
      for (const { values } of part.features) values.set(FILE_COLUMN, baseNameOf(chosen[at].name));
    return part.features;
  });
  if (sumBy(features, featureLengthM) > LIMITS.layerLengthM)
    throw new UserError(
      `${name}: its lines come to over ${formatCount(LIMITS.layerLengthM / 1000)} km. Check its coordinate system.`,
    );
  const columns = new Set<string>();
  for (const { values } of features) for (const column of values.keys()) columns.add(column);
  const names = chosen.map((raw) => baseNameOf(raw.name));
  return {
    name: baseNameOf(name),
    features,
    columns: [...columns],
    systemName: parts[0].projection.name,
    isInFeet: parts[0].projection.isInFeet,
    warnings: distinct([
      ...(names.length > 1 ? [`These were read as one layer: ${names.join(', ')}.`] : []),
      ...[...chosen, ...parts].flatMap(({ warnings }) => warnings),
      ...shapeWarnings(features),
    ]),
  };
}

export function refuseLargeLayer(name: string, bytes: number): void {
  inFile(name, () => checkBytes('layerBytes', bytes));
}

async function readRaw(name: string, files: LayerFile[]): Promise<(RawLayer & { name: string })[]> {
  for (const { extensions, load } of FORMATS) {
    const own = files.filter((file) => extensions.includes(extensionOf(file.name)));
    if (own.length === 0) continue;
    const read = await load();
    return own.map((file) => {
      const sidecar = (extension: string): Uint8Array | undefined =>
        files.find((other) => other.name.toLowerCase() === `${stemOf(file.name)}.${extension}`)
          ?.bytes;
      const place = file.name === name ? file.name : `${name}: ${file.name}`;
      const raw = inFile(place, () => read(file.bytes, sidecar));
      return { ...raw, features: streetsIfExported(raw.features), name: file.name };
    });
  }
  const table = files.find((file) => isTableName(file.name));
  if (table && !files.some((file) => isSidecarName(file.name))) {
    return inFileLater(table.name, async () => {
      const sheets = await readSheets(table.bytes);
      return [{ ...layerOfTable(sheets.find(firstLineIn) ?? sheets[0]), name: table.name }];
    });
  }
  throw new UserError(
    files.some((file) => isSidecarName(file.name))
      ? `${name}: the .shp file is missing. Choose all the shapefile’s files together, or a zip of them.`
      : `${name}: no shapefile, GeoJSON, KML or GPX was found. Export the layer as one of those.`,
  );
}

function checkCounts(features: Feature[]): void {
  if (features.length === 0) throw new UserError('the layer has no features.');
  checkCount('features', features.length);
  const positions = sumBy(features, ({ lines, points }) =>
    sumBy([points, ...lines], ({ length }) => length),
  );
  checkCount('positions', positions);
}

function shapeWarnings(features: Feature[]): string[] {
  const others = features.filter(({ lines }) => lines.length === 0);
  const areas = others.filter(({ isArea }) => isArea).length;
  const points = others.filter((own) => !own.isArea && own.points.length > 0).length;
  const empty = others.length - areas - points;
  return [
    empty > 0 && `${counted(empty, 'feature has', 'features have')} no geometry.`,
    areas > 0 &&
      `${counted(areas, 'feature is an area', 'features are areas')}, which cannot be used.`,
    points > 0 &&
      others.length < features.length &&
      `${counted(points, 'feature is a point', 'features are points')} among the lines.`,
  ].filter((warning) => warning !== false);
}
