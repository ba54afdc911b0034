<script lang="ts">
  import { Play, Plus, Square } from '@lucide/svelte';
  import { ROUNDINGS } from '../../../shared/benchmarks/formats/instance';
  import { activity } from '../../state/activity.svelte';
  import Choice from '../../ui/Choice.svelte';
  import Field from '../../ui/Field.svelte';
  import SidePanel from '../../ui/SidePanel.svelte';
  import { numberFrom, orBlank } from '../../ui/field-kinds';
  import type { LabSubject } from '../../worker/lab-operations';
  import RunForm from './RunForm.svelte';
  import { lab, MAX_RUNS } from './lab.svelte';

  const { subject }: { subject: LabSubject } = $props();

  const { rules } = $derived(subject);
</script>

<SidePanel>
  <fieldset disabled={lab.isRunning || activity.current !== null}>
    <div>
      <h1 class="clipped">{subject.name}</h1>
      <p class="hint">{subject.description}</p>
    </div>
    <div class="settings">
      <Field
        label="Best known"
        kind={orBlank(numberFrom(0.01, 1e12))}
        placeholder="None"
        value={lab.bestKnown ?? ''}
        onCommit={(cost) => (lab.bestKnown = Number(cost) || null)}
      />
      <Field
        label="Seconds"
        kind={numberFrom(0.1, 3600)}
        value={lab.seconds}
        onCommit={(seconds) => (lab.seconds = seconds)}
      />
      <Field
        label="Seed"
        kind={numberFrom(0, 1e9, true)}
        value={lab.seed}
        onCommit={(seed) => (lab.seed = seed)}
      />
      {#if rules}
        <Field
          label="Vehicles"
          kind={orBlank(numberFrom(1, 1e6, true))}
          placeholder="Any"
          value={rules.vehicles ?? ''}
          onCommit={(vehicles) => lab.setRules({ ...rules, vehicles: Number(vehicles) || null })}
        />
        {#if rules.rounding}
          <Choice
            label="Rounding"
            options={ROUNDINGS.map((name) => [name, name])}
            value={rules.rounding}
            onCommit={(rounding) => lab.setRules({ ...rules, rounding })}
          />
        {/if}
      {/if}
    </div>
    {#each lab.runs as run, index (run)}
      <RunForm
        {run}
        {index}
        defaults={subject.defaults}
        onRemove={lab.runs.length > 1 ? () => lab.removeRun(run) : null}
      />
    {/each}
    {#if lab.runs.length < MAX_RUNS}
      <button class="button" onclick={() => lab.addRun()}><Plus size={15} /> Add a run</button>
    {/if}
    {#if lab.runs.length > navigator.hardwareConcurrency}
      <p class="hint">There are more runs than cores, so each will get less than a core.</p>
    {/if}
  </fieldset>
  {#snippet action()}
    {#if lab.isRunning}
      <button class="button primary" onclick={() => lab.stop()}><Square size={15} /> Stop</button>
    {:else}
      <button class="button primary" disabled={!lab.canRun} onclick={() => lab.start()}>
        <Play size={17} /> Run
      </button>
    {/if}
  {/snippet}
</SidePanel>

<style>
  fieldset {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 10px;
    padding: 12px 16px;
  }
  h1 {
    font-size: 16px;
  }
  .settings {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    gap: 8px;
  }
</style>
