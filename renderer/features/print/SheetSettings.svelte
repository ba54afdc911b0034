<script lang="ts">
  import { jobOf } from '../../../shared/jobs/jobs';
  import type { Plan } from '../../../shared/model/plan';
  import { PAPERS } from '../../../shared/model/print-schema';
  import type { SheetSection } from '../../../shared/model/print-schema';
  import Field from '../../ui/Field.svelte';
  import Fold from '../../ui/Fold.svelte';
  import Segments from '../../ui/Segments.svelte';
  import Tick from '../../ui/Tick.svelte';
  import { TEXT } from '../../ui/field-kinds';
  import { chooseLogo } from './logo';
  import type { Printing } from './printing.svelte';

  const { printing, plan }: { printing: Printing; plan: Plan } = $props();

  const { paper, leftOut, isLargePrint, organisation, logo } = $derived(printing.settings);
  const sections = $derived.by(() => {
    const own: [SheetSection, string][] = [
      ['summary', 'Summary for the office'],
      ['map', `Map of the whole ${jobOf(plan).words.route}`],
      ['details', 'Detail maps'],
    ];
    const lists = jobOf(plan).sheets.sections;
    return own.concat(lists.filter(([name]) => name !== 'directions' || !plan.isEstimate));
  });
  const printedCount = $derived(sections.filter(([name]) => !leftOut.includes(name)).length);

  function tick(section: SheetSection, isOn: boolean): void {
    const others = leftOut.filter((name) => name !== section);
    void printing.edit({ leftOut: isOn ? others : [...others, section] });
  }
</script>

<Fold
  title="Sections"
  summary={printedCount === sections.length ? 'All' : `${printedCount} of ${sections.length}`}
>
  {#each sections as [name, label] (name)}
    <Tick {label} value={!leftOut.includes(name)} onCommit={(isOn) => tick(name, isOn)} />
  {/each}
</Fold>
<Fold title="Name and logo" summary={organisation || (logo ? 'Logo' : 'None')}>
  <Field
    label="Organisation"
    kind={TEXT}
    value={organisation}
    onCommit={(text) => printing.edit({ organisation: text })}
  />
  <div class="line">
    <button class="button" onclick={() => chooseLogo(printing)}>Choose a logo…</button>
    {#if logo}
      <img src={logo} alt="Logo" />
      <button class="link" onclick={() => printing.edit({ logo: null })}>Remove</button>
    {/if}
  </div>
</Fold>
<div class="line">
  <Segments
    label="Paper"
    options={PAPERS.map((name) => [name, name])}
    value={paper}
    onCommit={(name) => printing.edit({ paper: name })}
  />
  <Tick
    label="Large print"
    value={isLargePrint}
    onCommit={(isOn) => printing.edit({ isLargePrint: isOn })}
  />
</div>

<style>
  .line {
    display: flex;
    align-items: center;
    gap: 14px;
  }
  img {
    max-width: 120px;
    max-height: 32px;
    background: #fff;
  }
</style>
