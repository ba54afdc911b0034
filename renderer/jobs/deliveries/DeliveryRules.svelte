<script lang="ts">
  import {
    formatDistance,
    formatDuration,
    HOUR_S,
    METRES_PER_MILE,
  } from '../../../shared/base/units';
  import { endOf, startOf, withType } from '../../../shared/model/fleet';
  import type { ProjectVehicleType } from '../../../shared/model/fleet-schema';
  import { formatLoad, VOLUME, WEIGHT, withAmount } from '../../../shared/model/loads';
  import BreakFields from '../../features/fleet/BreakFields.svelte';
  import CapacityFields from '../../features/fleet/CapacityFields.svelte';
  import { bindType } from '../../features/fleet/bind-type';
  import { describeBreaks } from '../../features/fleet/describe-breaks';
  import type { ProjectDocument } from '../../state/document.svelte';
  import Choice from '../../ui/Choice.svelte';
  import Field from '../../ui/Field.svelte';
  import Fold from '../../ui/Fold.svelte';
  import OptionalAmount from '../../ui/OptionalAmount.svelte';
  import { MINUTES, numberFrom, SKILLS } from '../../ui/field-kinds';

  const { doc, type }: { doc: ProjectDocument; type: ProjectVehicleType } = $props();

  const LAST_STOP = '';

  const { project } = $derived(doc);
  const { units } = $derived(project.settings);
  const bound = $derived(bindType(doc, type));
  const depots = $derived(project.depots.map(({ id, name }): [string, string] => [id, name]));
  const listed = (...parts: (string | false | null)[]): string => parts.filter(Boolean).join(' · ');
  const change = (changes: Partial<ProjectVehicleType>): unknown =>
    doc.edit(withType(project, type.id, changes));
</script>

<Fold
  title="Load"
  summary={listed(
    formatLoad(withAmount(type.capacity, WEIGHT, null), project.measures),
    type.reloadS !== null && 'reloads',
    ...type.skills,
  )}
>
  <div class="row">
    <CapacityFields {doc} {type} from={VOLUME} />
    <OptionalAmount
      label="Reloading takes (min)"
      kind={MINUTES}
      size={60}
      placeholder="One trip only"
      {...bound('reloadS')}
    />
  </div>
  <Field
    label="Has, for orders that need it"
    kind={SKILLS}
    placeholder="Tail lift, chilled…"
    {...bound('skills')}
  />
</Fold>
<Fold
  title="Break and limits"
  summary={listed(
    type.breaks.length > 0 && `${describeBreaks(type)} break`,
    type.maxDurationS !== null && formatDuration(type.maxDurationS),
    type.maxDistanceM !== null && formatDistance(type.maxDistanceM, units),
  )}
>
  <BreakFields {doc} {type} />
  <div class="row">
    <OptionalAmount
      label="Most hours out"
      kind={numberFrom(0.1, 24)}
      size={HOUR_S}
      placeholder="The shift"
      {...bound('maxDurationS')}
    />
    <OptionalAmount
      label="Most {units}"
      kind={numberFrom(1, 10_000)}
      size={units === 'km' ? 1000 : METRES_PER_MILE}
      placeholder="No limit"
      {...bound('maxDistanceM')}
    />
  </div>
</Fold>
{#if depots.length > 0}
  {@const [start, end] = [startOf(type, project), endOf(type, project)]}
  <Fold
    title="Start and end"
    summary={end === start ? start.name : `${start.name} to ${end?.name ?? 'the last stop'}`}
  >
    <div class="row">
      <Choice
        label="Starts at"
        options={depots}
        value={start.id}
        onCommit={(startDepotId) => change({ startDepotId })}
      />
      <Choice
        label="Ends at"
        options={[...depots, [LAST_STOP, 'Its last stop']]}
        value={end?.id ?? LAST_STOP}
        onCommit={(id) =>
          change({
            endsAtLastStop: id === LAST_STOP,
            endDepotId: id === LAST_STOP || id === start.id ? null : id,
          })}
      />
    </div>
  </Fold>
{/if}
