<script lang="ts">
  import { X } from '@lucide/svelte';
  import { routeColour } from '../../../shared/cartography/route-style';
  import { METHOD_NAMES, parseImprovers } from '../../../shared/solver/model/method-names';
  import {
    readsOnlyPositions,
    TUNING,
    TUNING_NAMES,
    tuningClash,
  } from '../../../shared/solver/model/tuning';
  import type { Tuning, TuningName } from '../../../shared/solver/model/tuning';
  import Choice from '../../ui/Choice.svelte';
  import Field from '../../ui/Field.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import { numberFrom } from '../../ui/field-kinds';
  import { theme } from '../../ui/theme.svelte';
  import { runLetter } from './lab-run.svelte';
  import type { LabRun } from './lab-run.svelte';
  import { IMPROVER_OPTIONS, labelled } from './labels';

  interface Props {
    run: LabRun;
    index: number;
    defaults: Tuning;
    onRemove: (() => void) | null;
  }

  const { run, index, defaults, onRemove }: Props = $props();

  const MAIN_SETTINGS: TuningName[] = ['heuristic', 'coding'];
  const ZONE_SETTINGS: TuningName[] = [
    'firstModel',
    'mutationModel',
    'zoneShape',
    'zoneScale',
    'factor',
  ];

  const { method, improvers, tuning } = $derived(run.choice);
  const values: Tuning = $derived({
    ...defaults,
    ...(readsOnlyPositions(tuning.heuristic) && { coding: 'coordinates' }),
    ...tuning,
  });
  const usesSavings = $derived(
    /savings|augment-merge/.test(method === 'gaps' ? values.heuristic : method),
  );
  const clash = $derived(tuningClash(tuning));

  function applies(name: TuningName): boolean {
    if (name === 'routeShape') return usesSavings;
    if (name === 'weightRange') return values.coding === 'weights';
    return (
      !MAIN_SETTINGS.includes(name) &&
      (!ZONE_SETTINGS.includes(name) || values.coding === 'coordinates')
    );
  }

  function tune(name: TuningName, value: string | number): void {
    run.choice = { ...run.choice, tuning: { ...tuning, [name]: value } };
  }
</script>

{#snippet setting(name: TuningName)}
  {@const option = TUNING[name]}
  {#if 'choices' in option}
    <Choice
      label={option.label}
      options={labelled<string>(option.choices)}
      value={String(values[name])}
      onCommit={(value) => tune(name, value)}
    />
  {:else}
    <Field
      label={option.label}
      kind={numberFrom(option.least, option.most, option.isWhole)}
      value={Number(values[name])}
      onCommit={(value) => tune(name, value)}
    />
  {/if}
{/snippet}

<div class="card" role="group" aria-label="Settings of run {runLetter(index)}">
  <div class="heading">
    <span class="run-badge" style:background={routeColour(index, theme.isDark)}>
      {runLetter(index)}
    </span>
    <Choice
      label="Method"
      options={labelled(METHOD_NAMES)}
      value={method}
      onCommit={(chosen) => (run.choice = { method: chosen, improvers: null, tuning: {} })}
    />
    {#if onRemove}<IconButton
        label="Remove run {runLetter(index)}"
        icon={X}
        onclick={onRemove}
      />{/if}
  </div>
  {#if method !== 'auto'}
    <div class="settings">
      {#if method === 'gaps'}
        {#each MAIN_SETTINGS as name (name)}{@render setting(name)}{/each}
      {/if}
      <Choice
        label="Improver"
        options={IMPROVER_OPTIONS}
        value={improvers === null ? '' : improvers.join() || 'none'}
        onCommit={(text) => (run.choice = { ...run.choice, improvers: parseImprovers(text) })}
      />
      {#if method === 'gaps'}{@render setting('population')}{:else if usesSavings}{@render setting(
          'routeShape',
        )}{/if}
    </div>
  {/if}
  {#if method === 'gaps'}
    <details>
      <summary>More settings</summary>
      <div class="settings">
        {#each TUNING_NAMES.filter((name) => name !== 'population' && applies(name)) as name (name)}
          {@render setting(name)}
        {/each}
      </div>
    </details>
  {/if}
  {#if clash}<p class="callout">{clash}</p>{/if}
</div>

<style>
  .heading {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    grid-auto-flow: column;
    align-items: end;
    gap: 8px;
  }
  .run-badge {
    margin-bottom: 5px;
  }
  .settings {
    display: grid;
    grid-template-columns: 1fr 1fr;
    align-items: end;
    gap: 8px;
  }
  summary {
    color: var(--accent);
    font-size: 12px;
    cursor: pointer;
  }
  details .settings {
    margin-top: 8px;
  }
</style>
