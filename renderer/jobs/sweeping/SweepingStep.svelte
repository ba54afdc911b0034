<script lang="ts">
  import StreetsStep from '../common/StreetsStep.svelte';
  import type { WorkProps } from '../common/job-view';
  import SweepingSettings from './SweepingSettings.svelte';

  const props: WorkProps = $props();
</script>

<StreetsStep {...props} describeLoad={(weight) => `give about ${weight} when each is swept once`}>
  <SweepingSettings doc={props.doc} />
</StreetsStep>
