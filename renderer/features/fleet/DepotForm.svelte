<script lang="ts">
  import { MapPin, Trash2 } from '@lucide/svelte';
  import { reloadDepotsOf, startOf } from '../../../shared/model/fleet';
  import type { Depot } from '../../../shared/model/fleet-schema';
  import type { DepotKind } from '../../map/depot-kind';
  import type { ProjectDocument } from '../../state/document.svelte';
  import type { MapState } from '../../state/map-state.svelte';
  import Field from '../../ui/Field.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import Tick from '../../ui/Tick.svelte';
  import { NAME, POSITION } from '../../ui/field-kinds';
  import TipHours from './TipHours.svelte';
  import { changeDepot, DEPOT_NAMES, moveDepot, pickDepot } from './depot';

  interface Props {
    doc: ProjectDocument;
    mapState: MapState;
    index: number;
    kind: DepotKind;
    renewsLabel: string | null;
  }

  const { doc, mapState, index, kind, renewsLabel }: Props = $props();

  const { project } = $derived(doc);
  const { tips, vehicleTypes } = $derived(project);
  const list = $derived(project[kind]);
  const depot = $derived(list.at(index) ?? null);
  const noun = $derived(DEPOT_NAMES[kind]);
  const hasCard = $derived(depot !== null && (list.length > 1 || kind === 'tips'));
  const renews = $derived(
    vehicleTypes.some((type) =>
      reloadDepotsOf(doc.job, project, type).some((own) => own === depot),
    ),
  );
  const isBase = $derived(vehicleTypes.some((type) => startOf(type, project) === depot));
  const change = (changes: Partial<Depot>): void => changeDepot(doc, index, changes, kind);
</script>

<div class:card={hasCard} role="group" aria-label={depot?.name ?? noun}>
  {#if depot && hasCard}
    <div class="pair">
      <Field
        label="{noun} name"
        kind={NAME}
        value={depot.name}
        onCommit={(name) => change({ name })}
      />
      <span>
        <IconButton
          label="Remove {depot.name}"
          icon={Trash2}
          onclick={() => doc.edit({ [kind]: list.toSpliced(index, 1) })}
        />
      </span>
    </div>
  {/if}
  <div class="pair">
    <Field
      label="{noun} position"
      kind={POSITION}
      placeholder="Latitude, longitude"
      value={depot}
      onCommit={(position) => moveDepot(doc, mapState, index, position, kind)}
    />
    <button
      class="button"
      aria-label={kind === 'tips' ? 'Pick the tip on the map' : undefined}
      onclick={() => pickDepot(doc, mapState, index, kind)}
    >
      <MapPin size={15} /> Pick on map
    </button>
  </div>
  {#if depot && renewsLabel !== null && (hasCard || !depot.hasGoods) && tips.length === 0}
    <Tick
      label={renewsLabel}
      value={depot.hasGoods}
      onCommit={(hasGoods) => change({ hasGoods })}
    />
  {/if}
  {#if depot && doc.job.streets}
    {#if renews && (hasCard || depot.hours.length > 0)}
      <TipHours hours={depot.hours} onCommit={(hours) => change({ hours })} />
    {:else if !renews && !isBase}
      <p class="hint">
        No lorry uses it yet. Base a kind of vehicle here{!doc.job.usesTips && depot.hasGoods
          ? ', or say how long refilling takes'
          : ''}.
      </p>
    {/if}
  {/if}
</div>

<style>
  .pair {
    display: grid;
    grid-template-columns: 1fr auto;
    gap: 8px;
  }
  button,
  span {
    /* Level with the input, under its label. */
    margin-top: calc(1.45 * 12px + 3px);
  }
</style>
