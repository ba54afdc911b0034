<script lang="ts">
  import { parseClock } from '../../../shared/base/units';
  import {
    MAX_PASSES,
    MAX_PROPERTIES,
    STREET_PRIORITIES,
    STREET_SIDES,
  } from '../../../shared/model/street-schema';
  import type { Street, StreetDetails, StreetSides } from '../../../shared/model/street-schema';
  import { NARROW_M, sidesOf } from '../../../shared/model/streets';
  import { formatWindows } from '../../../shared/model/windows';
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
  import { avoidText, propertiesText, SIDE_LABELS } from './street-words';

  const { doc, streets }: { doc: ProjectDocument; streets: Street[] } = $props();

  const numbered = <Value extends number>(values: readonly Value[]): [Value, string][] =>
    values.map((value) => [value, String(value)]);
  const PASSES = numbered(Array.from({ length: MAX_PASSES }, (_, at) => at + 1));
  const SIDES = STREET_SIDES.map((sides): [StreetSides, string] => [sides, SIDE_LABELS[sides]]);
  const ACCESS: [boolean, string][] = [
    [false, 'Any vehicle'],
    [true, `Narrow: up to ${NARROW_M} m`],
  ];
  const TIMES: FieldKind<NonNullable<Street['avoid']>> = {
    expected: 'two times, such as 08:15-09:15',
    format: formatWindows,
    parse(text) {
      const windows = text.split(',').map((part) => {
        const [fromS = null, toS = null, ...more] = part.split(/[-–]|to/).map(parseClock);
        return fromS === null || toS === null || fromS === toS || more.length > 0
          ? null
          : { fromS, toS };
      });
      return windows.every((window) => window !== null) ? windows : null;
    },
  };

  const work = $derived(doc.job.streets);
  const has = (detail: keyof StreetDetails): boolean => work?.details.includes(detail) ?? false;
  const ids = $derived(streets.map(({ id }) => id));
  const properties = $derived(totalOfStreets(doc, streets, 'properties'));
  const estimateCount = $derived(
    streets.filter((street) => street.properties === undefined).length,
  );
  const avoid = $derived(sharedValue(streets.map(avoidText), 'None'));
  const sides = $derived(sharedValue(streets.map((street) => sidesOf(street))));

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

<div class="row">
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
      options={SIDES}
      {...sides}
      onCommit={(next) => set({ sides: next })}
    />{/if}

  {#if has('priority')}<Choice
      label="Priority"
      options={numbered(STREET_PRIORITIES)}
      {...bound('priority', 1)}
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
  <p class="hint">The dotted line on the map is on the side that is collected.</p>
{/if}

<div class="row">
  <Field
    label="Times to avoid"
    kind={orBlank(TIMES)}
    placeholder={avoid.placeholder}
    value={avoid.value === null ? null : (streets[0].avoid ?? '')}
    onCommit={(times) => set({ avoid: typeof times === 'string' ? undefined : times })}
  />
  <Choice label="Access" options={ACCESS} {...bound('isNarrow', false)} />
</div>
<Field label="Hazards" kind={TEXT} {...bound('hazards', '')} />
<div class="row">
  <Field label="Notes" kind={TEXT} {...bound('notes', '')} />
  <Field label="Present route" kind={TEXT} {...bound('presentRoute', '')} />
</div>
