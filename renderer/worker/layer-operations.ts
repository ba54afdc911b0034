import { sumBy } from '../../shared/base/collections';
import { isLayerName } from '../../shared/io/gis/layer-files';
import { UnknownSystem } from '../../shared/io/gis/locate';
import { readLayer } from '../../shared/io/gis/read-layer';
import { jobOf } from '../../shared/jobs/jobs';
import type { Project } from '../../shared/model/project';
import { guessColumns, withColumn } from '../../shared/streets/layers/columns';
import type { ColumnChoices, LayerField } from '../../shared/streets/layers/columns';
import { featureLengthM, hasLines } from '../../shared/streets/layers/layer';
import type { Layer } from '../../shared/streets/layers/layer';
import { refuseWithoutLines, streetsOfLayer } from '../../shared/streets/layers/layer-streets';
import type { LayerStreets } from '../../shared/streets/layers/layer-streets';
import { bytesOf } from '../host/read-file';
import { editedMap } from './edited-map';

export interface LayerSummary extends Pick<Layer, 'name' | 'systemName'> {
  count: number;
  lengthM: number;
  /** By column: its first value. */
  examples: Map<string, string>;
  choices: ColumnChoices;
}

interface LayerState {
  layer: Layer | null;
}

/** The layer stays in the worker while the user checks how it was read. */
export const layerOperations = {
  /** Returns a question if the coordinate system is unknown, and null for a layer without lines if `takesPoints` is set. */
  async openLayer(
    state: LayerState,
    files: File[],
    system: string | null,
    takesPoints: boolean,
    fields?: LayerField[],
  ): Promise<LayerSummary | string | null> {
    const wanted = files.filter((file, at) => at === 0 || isLayerName(file.name));
    const read = wanted.map(async (file) => ({
      name: file.name,
      bytes: await bytesOf(file, 'layerBytes'),
    }));
    try {
      state.layer = await readLayer(await Promise.all(read), system);
    } catch (error) {
      if (error instanceof UnknownSystem) return error.message;
      throw error;
    }
    if (takesPoints && !hasLines(state.layer)) return null;
    refuseWithoutLines(state.layer);
    const { name, systemName, features, columns } = state.layer;
    const exampleOf = (column: string): string =>
      features.find(({ values }) => values.get(column))?.values.get(column) ?? '';
    return {
      ...{ name, systemName, count: features.length, lengthM: sumBy(features, featureLengthM) },
      examples: new Map(columns.map((column) => [column, exampleOf(column)])),
      choices: guessColumns(state.layer, fields),
    };
  },

  chooseLayerColumn(
    state: LayerState,
    choices: ColumnChoices,
    field: LayerField,
    column: string | null,
  ): ColumnChoices {
    return withColumn(layerIn(state), choices, field, column);
  },

  layerStreets(
    state: LayerState,
    choices: ColumnChoices,
    project: Pick<Project, 'job' | 'settings' | 'roadEdits'>,
    packed: Uint8Array | null,
  ): LayerStreets {
    const map = packed && editedMap(packed, project.roadEdits);
    return streetsOfLayer(jobOf(project), layerIn(state), choices, {
      map,
      units: project.settings.units,
    });
  },
};

function layerIn({ layer }: LayerState): Layer {
  if (!layer) throw new Error('No layer is open.');
  return layer;
}
