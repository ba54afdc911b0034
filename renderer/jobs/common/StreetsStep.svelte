<script lang="ts">
  import type { Snippet } from 'svelte';
  import { formatTonnes } from '../../../shared/base/units';
  import LayerButton from '../../features/import/LayerButton.svelte';
  import LayerFaults from '../../features/import/LayerFaults.svelte';
  import StreetChooser from '../../features/streets/StreetChooser.svelte';
  import { totalOfStreets } from '../../features/streets/street-totals';
  import type { WorkProps } from './job-view';

  interface Props extends WorkProps {
    /** Ends the sentence "These streets", given the weight that they come to. */
    describeLoad?: (weight: string) => string;
    /** The job's own settings. */
    children: Snippet;
  }

  const { doc, selection, mapState, panel, queries, describeLoad, children }: Props = $props();

  const { streets } = $derived(doc.project);
  const weight = $derived(formatTonnes(totalOfStreets(doc, streets, 'weightKg')));
</script>

<StreetChooser {doc} {selection} {mapState} {queries} />
<LayerButton {doc} {selection} {mapState} {panel} />
<LayerFaults {doc} {selection} {mapState} {queries} />
{@render children()}
{#if describeLoad && streets.length > 0}<p class="hint">
    These streets {describeLoad(weight)}.
  </p>{/if}
