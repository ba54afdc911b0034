import { newId } from '../../../shared/base/ids';
import { messageOf } from '../../../shared/base/user-error';
import { layerFieldsOf } from '../../../shared/streets/layers/columns';
import type { ColumnChoices, LayerField } from '../../../shared/streets/layers/columns';
import { withStreetsAdded } from '../../../shared/streets/layers/layer-streets';
import type { LayerStreets } from '../../../shared/streets/layers/layer-streets';
import { activity } from '../../state/activity.svelte';
import type { ProjectDocument } from '../../state/document.svelte';
import { latestOnly } from '../../state/latest-only';
import type { MapState } from '../../state/map-state.svelte';
import type { PanelState } from '../../state/panel-state.svelte';
import type { SelectionState } from '../../state/selection-state.svelte';
import type { WorkerClient } from '../../worker/client';
import type { LayerSummary } from '../../worker/layer-operations';

/** The import that the dialog is showing, if any. */
export const layerDialog = $state<{ work: LayerImport | null }>({ work: null });

/** An import of a layer in progress. Nothing in the project changes until `finish`. */
export class LayerImport {
  summary = $state.raw<LayerSummary | null>(null);
  /** The question about the coordinate system, if one had to be asked. `system` is the answer. */
  question = $state<string | null>(null);
  system = $state<number | null>(null);
  adds = $state(false);
  result = $state.raw<LayerStreets | null>(null);
  isWorking = $state(false);
  fault = $state<string | null>(null);

  constructor(
    private readonly doc: ProjectDocument,
    private readonly selection: SelectionState,
    private readonly mapState: MapState,
    private readonly panel: PanelState,
    private readonly worker: WorkerClient,
    readonly files: File[],
  ) {}

  get fields(): LayerField[] {
    return layerFieldsOf(this.doc.job);
  }

  /** Whether the layer becomes the map. A map made from an earlier layer is replaced along with its streets. */
  get makesMap(): boolean {
    const { map } = this.doc.project;
    return !map || (map.isLayer === true && !this.adds);
  }

  /** False if it holds no streets, and is left for the import of bins. */
  async read(takesPoints = false): Promise<boolean> {
    const system = this.system === null ? null : `EPSG:${this.system}`;
    const read = await this.worker.call('openLayer', this.files, system, takesPoints, this.fields);
    if (typeof read === 'string') this.question = read;
    else if (read) this.update(read);
    return read !== null;
  }

  async setSystem(code: number): Promise<void> {
    [this.system, this.summary, this.result, this.fault] = [code, null, null, null];
    await this.read().catch((error: unknown) => (this.fault = messageOf(error)));
  }

  async setColumn(field: LayerField, column: string | null): Promise<void> {
    if (!this.summary) return;
    this.isWorking = true;
    const choices = await this.worker
      .call('chooseLayerColumn', this.summary.choices, field, column)
      .catch(() => null);
    if (choices) this.choose(choices);
  }

  choose(changes: Partial<ColumnChoices>): void {
    const { summary } = this;
    if (summary) this.update({ ...summary, choices: { ...summary.choices, ...changes } });
  }

  setAdds(adds: boolean): void {
    this.adds = adds;
    if (this.doc.project.map?.isLayer) this.choose({});
  }

  close(): void {
    layerDialog.work = null;
    this.worker.close();
  }

  async finish(): Promise<void> {
    const { doc, selection, mapState, panel, result, summary } = this;
    if (!result || !summary || this.isWorking) return;
    this.close();
    await activity.run('Saving the streets', 'The layer was not imported', async ({ worker }) => {
      const { mapSource: source } = result;
      const streets = this.adds
        ? withStreetsAdded(doc.project.streets, result.streets)
        : result.streets;
      selection.clear();
      if (source) {
        const roads = await worker.call('readMap', summary.name, source);
        const map = { id: newId(), fileName: summary.name, credit: summary.name, isLayer: true };
        await doc.edit({ map, streets }, { map: { source, roads } });
      } else {
        await doc.edit({ streets });
      }
      activity.report(`Imported the streets of ${summary.name}`);
      panel.openStep = 'work';
      mapState.fitToWork();
    });
  }

  private update(summary: LayerSummary): void {
    [this.summary, this.isWorking] = [summary, true];
    this.findStreets(summary.choices);
  }

  private readonly findStreets = latestOnly(async (choices: ColumnChoices, isOutdated) => {
    const { project, packedRoads } = this.doc;
    const context = { job: project.job, settings: project.settings, roadEdits: project.roadEdits };
    try {
      const map = this.makesMap ? null : packedRoads;
      [this.result, this.fault] = [
        await this.worker.call('layerStreets', choices, context, map),
        null,
      ];
    } catch (error) {
      [this.result, this.fault] = [null, messageOf(error)];
    }
    this.isWorking = isOutdated();
  });
}
