import { messageOf } from '../../shared/base/user-error';
import { newId } from '../../shared/model/defaults';
import type { ColumnChoices, LayerField } from '../../shared/streets/layers/columns';
import { withStreetsAdded } from '../../shared/streets/layers/layer-streets';
import type { LayerStreets } from '../../shared/streets/layers/layer-streets';
import type { Engine } from '../engine/engine';
import { activity } from '../ui/activity.svelte';
import { latestOnly } from '../ui/latest-only';
import type { OpenProject } from '../workspace/open-project';
import { NOTHING_SELECTED } from '../workspace/selection';
import type { LayerSummary } from './layer-operations';

/** The import that the dialog is showing, if any. */
export const layerDialog = $state<{ work: LayerImport | null }>({ work: null });

/** A layer on its way in. Nothing in the project changes until `finish`. */
export class LayerImport {
  summary = $state.raw<LayerSummary | null>(null);
  /** Set once the user has had to be asked for the coordinate system, and to their answer. */
  question = $state<string | null>(null);
  system = $state<number | null>(null);
  adds = $state(false);
  result = $state.raw<LayerStreets | null>(null);
  isWorking = $state(false);
  fault = $state<string | null>(null);

  constructor(
    private readonly workspace: OpenProject,
    private readonly engine: Engine,
    readonly files: File[],
  ) {}

  /** Whether the layer becomes the map. One that an earlier layer made goes with that layer's streets. */
  get makesMap(): boolean {
    const { map } = this.workspace.project;
    return !map || (map.isLayer === true && !this.adds);
  }

  /** False if it holds no streets, and is left for the import of bins. */
  async read(takesPoints = false): Promise<boolean> {
    const system = this.system === null ? null : `EPSG:${this.system}`;
    const read = await this.engine.call('openLayer', this.files, system, takesPoints);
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
    const choices = await this.engine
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
    if (this.workspace.project.map?.isLayer) this.choose({});
  }

  close(): void {
    layerDialog.work = null;
    this.engine.close();
  }

  async finish(): Promise<void> {
    const { workspace, result, summary } = this;
    if (!result || !summary || this.isWorking) return;
    this.close();
    await activity.run('Saving the streets', 'The layer was not imported', async ({ engine }) => {
      const { mapSource: source } = result;
      const streets = this.adds
        ? withStreetsAdded(workspace.project.streets, result.streets)
        : result.streets;
      workspace.selection = NOTHING_SELECTED;
      if (source) {
        const roads = await engine.call('readMap', summary.name, source);
        const map = { id: newId(), fileName: summary.name, credit: summary.name, isLayer: true };
        await workspace.edit({ map, streets }, { map: { source, roads } });
      } else {
        await workspace.edit({ streets });
      }
      activity.report(`Imported the streets of ${summary.name}`);
      workspace.openStep = 'work';
      workspace.viewRequests++;
    });
  }

  private update(summary: LayerSummary): void {
    [this.summary, this.isWorking] = [summary, true];
    this.findStreets(summary.choices);
  }

  private readonly findStreets = latestOnly(async (choices: ColumnChoices, isOutdated) => {
    const { project, packedRoads } = this.workspace;
    const context = { job: project.job, units: project.settings.units, edits: project.roadEdits };
    try {
      const map = this.makesMap ? null : packedRoads;
      [this.result, this.fault] = [
        await this.engine.call('layerStreets', choices, context, map),
        null,
      ];
    } catch (error) {
      [this.result, this.fault] = [null, messageOf(error)];
    }
    this.isWorking = isOutdated();
  });
}
