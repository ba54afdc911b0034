import { readdir } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { UserError } from '../../shared/base/user-error';
import { extensionOf, isSidecarName, SIDECARS, stemOf } from '../../shared/io/gis/layer-files';
import { CRS_HINT, UnknownSystem } from '../../shared/io/gis/locate';
import { readLayer } from '../../shared/io/gis/read-layer';
import type { Job } from '../../shared/model/job';
import type { RoadMap } from '../../shared/roads/road-map';
import { guessColumns, layerFieldsOf } from '../../shared/streets/layers/columns';
import type { Layer, LayerFile } from '../../shared/streets/layers/layer';
import { streetsOfLayer } from '../../shared/streets/layers/layer-streets';
import type { LayerStreets } from '../../shared/streets/layers/layer-streets';
import { readInput } from './io';

/** With no map, the layer becomes one, and `mapSource` is its `.osm.pbf`. */
export async function streetsFromLayerFile(
  path: string,
  job: Job,
  map: RoadMap | null,
  crs: string | null,
): Promise<LayerStreets> {
  const layer = await readLayerFile(path, crs);
  return streetsOfLayer(job, layer, guessColumns(layer, layerFieldsOf(job)), { map, units: 'km' });
}

export async function readLayerFile(path: string, crs: string | null): Promise<Layer> {
  return askingForSystem(readLayer(await layerFilesAt(path), crs));
}

export async function askingForSystem(reading: Promise<Layer>): Promise<Layer> {
  try {
    return await reading;
  } catch (error) {
    if (!(error instanceof UnknownSystem)) throw error;
    throw new UserError(`${error.message} ${CRS_HINT}`);
  }
}

/** The file, and after it any that belong with it. */
export async function layerFilesAt(path: string): Promise<LayerFile[]> {
  const names = [path, ...(await companionsOf(path))];
  return Promise.all(
    names.map(async (name) => ({ name, bytes: await readInput(name, 'layerBytes') })),
  );
}

/** The other files of a loose shapefile, in whatever case they are named. */
async function companionsOf(path: string): Promise<string[]> {
  if (extensionOf(path) !== 'shp' && !isSidecarName(path)) return [];
  const [folder, own] = [dirname(path), basename(path)];
  const wanted = ['shp', ...SIDECARS].filter((extension) => extension !== extensionOf(own));
  const names = await readdir(folder).catch(() => []);
  return names
    .filter((name) => stemOf(name) === stemOf(own) && wanted.includes(extensionOf(name)))
    .map((name) => path.slice(0, -own.length) + name);
}
