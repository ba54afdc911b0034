<script lang="ts">
  import {
    MAX_PASSES,
    MAX_PROPERTIES,
    STREET_PRIORITIES,
  } from '../../../shared/model/street-schema';
  import type { Street, StreetDetails } from '../../../shared/model/street-schema';
  import { frequencyOf, NARROW_M, priorityOf } from '../../../shared/model/streets';
  import { formatWindows, parseClosedWindows } from '../../../shared/model/windows';
  import { MAX_LANES } from '../../../shared/roads/tags/lanes';
  import { withDetails, withProperties } from '../../../shared/streets/choosing/street-edits';
  import type { ProjectDocument } from '../../state/document.svelte';
  import Choice from '../../ui/Choice.svelte';
  import Field from '../../ui/Field.svelte';
  import OptionalAmount from '../../ui/OptionalAmount.svelte';
  import { numberFrom, orBlank, TEXT } from '../../ui/field-kinds';
  import type { FieldKind } from '../../ui/field-kinds';
  import { sharedValue } from '../../ui/shared-value';
  import type { Shared } from '../../ui/shared-value';
  import { totalOfStreets } from './street-totals';
  import {
    avoidText,
    FREQUENCY_OPTIONS,
    onlyText,
    propertiesText,
    sideOption,
    sideOptions,
  } from './street-words';

  const { doc, streets }: { doc: ProjectDocument; streets: Street[] } = $props();

  const numbered = <Value extends number>(values: readonly Value[]): [Value, string][] =>
    values.map((value) => [value, String(value)]);
  const PASSES = numbered(Array.from({ length: MAX_PASSES }, (_, at) => at + 1));
  const ACCESS: [boolean, string][] = [
    [false, 'Any vehicle'],
    [true, `Narrow: up to ${NARROW_M} m`],
  ];
  const TIMES: FieldKind<NonNullable<Street['avoid']>> = {
    expected: 'times such as 08:15-09:15, with a comma between several',
    format: formatWindows,
    parse: parseClosedWindows,
  };

  const work = $derived(doc.job.streets);
  const has = (detail: keyof StreetDetails): boolean => work?.details.includes(detail) ?? false;
  const ids = $derived(streets.map(({ id }) => id));
  const properties = $derived(totalOfStreets(doc, streets, 'properties'));
  const estimateCount = $derived(
    streets.filter((street) => street.properties === undefined).length,
  );
  const sides = $derived(sharedValue(streets.map((street) => sideOption(doc.job, street)[0])));

  function set(details: StreetDetails): unknown {
    return doc.edit({ streets: withDetails(doc.job, doc.project, ids, details) });
  }

  function bound<Name extends keyof StreetDetails>(
    name: Name,
    usual: NonNullable<Street[Name]>,
  ): Shared<NonNullable<Street[Name]>> & { onCommit: (value: StreetDetails[Name]) => unknown } {
    return {
      ...sharedValue(streets.map((street) => street[name] ?? usual)),
      onCommit: (value: StreetDetails[Name]) => set({ [name]: value }),
    };
  }
</script>

{#snippet times(name: 'avoid' | 'only', label: string, blank: string)}
  {@const { value, placeholder } = sharedValue(
    streets.map(name === 'avoid' ? avoidText : onlyText),
    blank,
  )}
  <Field
    {label}
    kind={orBlank(TIMES)}
    {placeholder}
    isMixed={value === null}
    value={value === null ? null : (streets[0][name] ?? '')}
    onCommit={(own) => set({ [name]: typeof own === 'string' ? undefined : own })}
  />
{/snippet}

<div class="row">
  {#if has('frequency')}<Choice
      label="How often"
      options={FREQUENCY_OPTIONS}
      {...sharedValue(streets.map((street) => frequencyOf(work, street, doc.project)))}
      onCommit={(frequency) => set({ frequency })}
    />{/if}
  {#if has('properties')}<OptionalAmount
      label={streets.length > 1 ? 'Properties in all' : 'Properties'}
      kind={numberFrom(0, MAX_PROPERTIES, true)}
      size={1}
      placeholder={propertiesText(properties, true)}
      value={estimateCount > 0 ? null : properties}
      onCommit={(total) => doc.edit({ streets: withProperties(doc.project, ids, total) })}
    />{/if}
  {#if has('sides')}<Choice
      label="Sides"
      options={sideOptions(doc.job)}
      {...sides}
      onCommit={(next) => set({ sides: next })}
    />{/if}

  {#if has('priority')}<Choice
      label="Priority"
      options={numbered(STREET_PRIORITIES)}
      {...sharedValue(streets.map((street) => priorityOf(work, street, doc.project)))}
      onCommit={(priority) => set({ priority })}
    />{/if}
  {#if has('lanes')}<OptionalAmount
      label="Lanes, both ways"
      kind={numberFrom(1, MAX_LANES, true)}
      size={1}
      {...sharedValue(
        streets.map(({ lanes }) => lanes ?? null),
        'As on the map',
      )}
      onCommit={(lanes) => set({ lanes: lanes ?? undefined })}
    />{/if}
  {#if has('widthM')}<OptionalAmount
      label="Width (m)"
      kind={numberFrom(1, 30)}
      size={1}
      {...sharedValue(
        streets.map(({ widthM }) => widthM ?? null),
        String(work?.usualDetails(doc.project).widthM ?? ''),
      )}
      onCommit={(widthM) => set({ widthM: widthM ?? undefined })}
    />{/if}
  {#if has('passes')}<Choice label="Passes" options={PASSES} {...bound('passes', 1)} />{/if}
</div>
{#if has('properties') && estimateCount > 0}
  <p class="hint">
    Properties are estimated from the length{estimateCount < streets.length
      ? ` for ${estimateCount} of these segments`
      : ''}.
  </p>
{:else if has('properties') && streets.every(({ isCounted }) => isCounted)}
  <p class="hint">Properties were counted from the map’s house numbers.</p>
{/if}
{#if has('sides') && (sides.value === 'left' || sides.value === 'right')}
  <p class="hint">The dotted line on the map is on the side that is {doc.job.words.served}.</p>
{/if}

{@render times('avoid', 'Times to avoid', 'None, or such as 08:15-09:15, 14:45-15:45')}
{#if has('only')}{@render times('only', 'Only between', 'Any time, or such as 06:00-08:00')}{/if}
<div class="row">
  <Field label="Hazards" kind={TEXT} {...bound('hazards', '')} />
  <Choice label="Access" options={ACCESS} {...bound('isNarrow', false)} />
</div>
<div class="row">
  <Field label="Notes" kind={TEXT} {...bound('notes', '')} />
  <Field label="Present route" kind={TEXT} {...bound('presentRoute', '')} />
</div>
