<script lang="ts">
  import type { Snippet } from 'svelte';
  import { driverNameOf, withDriver } from '../../../shared/model/drivers';
  import { countOf, withCount, withoutType } from '../../../shared/model/fleet';
  import { MAX_SIZE_M, MAX_VEHICLES } from '../../../shared/model/fleet-schema';
  import type { ProjectVehicleType } from '../../../shared/model/fleet-schema';
  import { MAX_AMOUNT, WEIGHT, weightOf, withAmount } from '../../../shared/model/loads';
  import { NARROW_M } from '../../../shared/model/streets';
  import { fitsNarrowStreets, usualSize } from '../../../shared/model/vehicles';
  import { renameVehicle } from '../../state/apply-change';
  import type { ProjectDocument } from '../../state/document.svelte';
  import type { ProjectQueries } from '../../state/queries.svelte';
  import Field from '../../ui/Field.svelte';
  import Fold from '../../ui/Fold.svelte';
  import OptionalAmount from '../../ui/OptionalAmount.svelte';
  import { NAME, numberFrom, TIME } from '../../ui/field-kinds';
  import { LIMIT_FIELDS } from '../../ui/limit-fields';
  import CostFields from './CostFields.svelte';
  import OnTheRoad from './OnTheRoad.svelte';
  import VehicleFields from './VehicleFields.svelte';
  import { bindType } from './bind-type';

  interface Props {
    doc: ProjectDocument;
    queries: ProjectQueries;
    type: ProjectVehicleType;
    /** The job's own fields. */
    children: Snippet;
  }

  const { doc, queries, type, children }: Props = $props();

  const { job, project } = $derived(doc);
  /** Where routes have days, each vehicle stands for one route, and the count is only a limit. */
  const countsRoutes = $derived(job.cycleDays(project) !== null);
  const bound = $derived(bindType(doc, type));
  const vehicles = $derived(doc.vehicles.filter((vehicle) => vehicle.type === type));
  const sizes = $derived(
    LIMIT_FIELDS.slice(0, 2).map(
      ({ key, unit, size }) => `${(type[key] ?? usualSize(type)[key]) / size} ${unit}`,
    ),
  );
  const isNarrow = $derived(job.streets !== null && fitsNarrowStreets(type));
</script>

<div class="card" role="group" aria-label={type.name}>
  <div class="row">
    <Field
      label={countsRoutes ? `${job.words.Route} name` : 'Vehicle'}
      kind={NAME}
      {...bound('name')}
    />
    <Field
      label={countsRoutes ? `Most ${job.words.routes}` : 'How many'}
      kind={numberFrom(0, MAX_VEHICLES, true)}
      value={countOf(project, type)}
      onCommit={(count) => doc.edit(withCount(project, type.id, count))}
    />
    <Field
      label="Carries (kg)"
      kind={numberFrom(1, MAX_AMOUNT)}
      value={weightOf(type.capacity)}
      onCommit={(kg) => bound('capacity').onCommit(withAmount(type.capacity, WEIGHT, kg))}
    />
  </div>
  <div class="row">
    <Field label="Shift starts" kind={TIME} {...bound('shiftStartS')} />
    <Field label="Shift ends" kind={TIME} {...bound('shiftEndS')} />
    <div class="end">
      {#if project.vehicleTypes.length > 1}
        <button class="button" onclick={() => doc.edit(withoutType(project, type.id))}>
          Remove
        </button>
      {/if}
    </div>
  </div>
  {#if type.shiftEndS <= type.shiftStartS}<p class="hint">This shift ends on the next day.</p>{/if}
  {#if job.hasCalendar}<OnTheRoad {doc} {type} />{/if}
  {@render children()}
  <VehicleFields
    noun="Name"
    {vehicles}
    labelOf={({ usualName }) => usualName}
    textOf={({ name, usualName }) => (name === usualName ? '' : name)}
    onCommit={(id, name) => renameVehicle(doc, queries, id, name)}
  />
  <VehicleFields
    noun="Driver"
    {vehicles}
    labelOf={({ name }) => name}
    textOf={({ id }) => driverNameOf(project, id)}
    onCommit={(id, driver) => doc.edit(withDriver(project, id, driver))}
  />
  <CostFields {doc} {type} />
  <Fold title="Size" summary={[...sizes, ...(isNarrow ? ['narrow'] : [])].join(' · ')}>
    <div class="row">
      {#each LIMIT_FIELDS as { key, label, unit, size } (key)}
        <OptionalAmount
          label="{key === 'weightKg' ? 'Laden' : label} ({unit})"
          kind={numberFrom(0.5, key === 'weightKg' ? MAX_AMOUNT / size : MAX_SIZE_M)}
          {size}
          placeholder={String(usualSize(type)[key] / size)}
          {...bound(key)}
        />
      {/each}
    </div>
    <p class="hint">
      Routes avoid roads that it is too big for. Grey sizes are guesses.
      {#if job.streets !== null}Only a vehicle at most {NARROW_M} m wide may enter a street that is marked
        as narrow.{/if}
    </p>
  </Fold>
</div>

<style>
  .card {
    grid-template-columns: minmax(0, 1fr);
  }
  .end {
    display: grid;
    align-content: end;
  }
</style>
