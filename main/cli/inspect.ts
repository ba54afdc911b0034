import { looksLikeInstance, readInstance } from '../../shared/benchmarks/formats/read-instance';
import { centreOf } from '../../shared/geometry/geo';
import { extensionOf, isLayerName, isTableName } from '../../shared/io/gis/layer-files';
import { holdsLayer } from '../../shared/io/gis/unzip';
import { firstLineIn } from '../../shared/io/gis/wkt-table';
import { openLayerSheet, readLayerLoosely } from '../../shared/io/orders/layer-sheet';
import { openOrderFile, readOpenSheets } from '../../shared/io/orders/read-orders';
import { readProjectFile } from '../../shared/io/projects/project-file';
import { JOBS } from '../../shared/jobs/jobs';
import { looksLikeMap } from '../../shared/roads/osm/extract';
import { readRoadMap } from '../../shared/roads/read-road-map';
import type { RoadMap } from '../../shared/roads/road-map';
import { hasLines } from '../../shared/streets/layers/layer';
import {
  inspectInstance,
  inspectLayer,
  inspectMap,
  inspectOrders,
  inspectProject,
} from './inspections';
import type { Inspection } from './inspections';
import { print, printJson, readInput, warn } from './io';
import { askingForSystem, layerFilesAt, readLayerFile } from './layer-source';
import { AREA_OPTION, withinArea } from './map-source';
import type { ArgumentsOf } from './options/arguments';
import { defineCommand, JSON_OPTION } from './options/command';
import { optional } from './options/option';
import { TEXT } from './options/value-types';
import { ORDER_OPTIONS, orderOptions } from './order-source';

const OPTIONS = {
  map: optional({
    placeholder: 'FILE',
    type: TEXT,
    help: 'An OpenStreetMap extract, on which addresses are looked up and lines are matched.',
  }),
  ...AREA_OPTION,
  ...JSON_OPTION,
  ...ORDER_OPTIONS,
};

export const command = defineCommand({
  usage: ['gaps inspect FILE [OPTIONS]'],
  about:
    'Shows what an import would understand of a list of orders (CSV, .xlsx or .ods), a layer ' +
    '(shapefile, GeoJSON, KML, KMZ or GPX), an OpenStreetMap extract, a .gaps project or a benchmark file.',
  options: OPTIONS,

  async run(given) {
    const { json, summary } = await inspect(given.onlyFile(), given);
    warn(json.warnings);
    if (given.get('json')) printJson(json);
    else print(...summary);
  },
});

async function inspect(path: string, given: ArgumentsOf<typeof OPTIONS>): Promise<Inspection> {
  const readMap = (from: string, source: Uint8Array): RoadMap =>
    readRoadMap(from, withinArea(from, source, given));
  if (extensionOf(path) === 'gaps')
    return inspectProject(readProjectFile(path, await readInput(path, 'projectBytes'), JOBS));
  const files = isLayerName(path)
    ? await layerFilesAt(path)
    : [{ name: path, bytes: await readInput(path, isTableName(path) ? 'tableBytes' : 'mapBytes') }];
  const [{ bytes }] = files;
  if (!isLayerName(path) && !isTableName(path) && looksLikeMap(bytes))
    return inspectMap(readMap(path, bytes));
  if (!isLayerName(path) && looksLikeInstance(bytes))
    return inspectInstance(readInstance(path, bytes));

  const [mapPath, crs] = [given.get('map'), given.text('crs')];
  const map = mapPath === null ? null : readMap(mapPath, await readInput(mapPath));
  const options = orderOptions(map && centreOf(map.bounds), given);
  if (holdsLayer(files[0])) {
    const layer = await askingForSystem(readLayerLoosely(files, crs));
    if (hasLines(layer) || layer.features.every(({ points }) => points.length === 0))
      return inspectLayer(layer, map);
    // The layer is in WGS 84 by now, if any system was given.
    const sheets = [openLayerSheet(layer, options.columns ?? [])];
    return inspectOrders(await readOpenSheets(path, sheets, { ...options, code: null }), map);
  }
  const sheets = await openOrderFile(path, bytes, options.columns);
  if (firstLineIn(sheets[0].sheet)) return inspectLayer(await readLayerFile(path, crs), map);
  return inspectOrders(await readOpenSheets(path, sheets, options), map);
}
