<script lang="ts">
  import StreetsStep from '../common/StreetsStep.svelte';
  import type { WorkProps } from '../common/job-view';
  import GrittingSettings from './GrittingSettings.svelte';

  const props: WorkProps = $props();
</script>

<StreetsStep {...props} describeLoad={(weight) => `take ${weight} of salt`}>
  <GrittingSettings doc={props.doc} />
</StreetsStep>
