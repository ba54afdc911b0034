<script lang="ts">
  import StreetsStep from '../common/StreetsStep.svelte';
  import type { WorkProps } from '../common/job-view';
  import PloughingSettings from './PloughingSettings.svelte';

  const props: WorkProps = $props();
</script>

<StreetsStep {...props}>
  <PloughingSettings doc={props.doc} />
</StreetsStep>
