<script lang="ts">
  import StreetsStep from '../common/StreetsStep.svelte';
  import type { WorkProps } from '../common/job-view';
  import Bins from './Bins.svelte';
  import RefuseSettings from './RefuseSettings.svelte';

  const props: WorkProps = $props();
</script>

<StreetsStep {...props} describeLoad={(weight) => `give about ${weight} of waste`}>
  <RefuseSettings doc={props.doc} />
  <Bins {...props} />
</StreetsStep>
