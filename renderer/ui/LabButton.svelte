<script lang="ts">
  import { FlaskConical } from '@lucide/svelte';
  import { activity } from '../state/activity.svelte';
  import { screen } from '../state/screen.svelte';
  import IconButton from './IconButton.svelte';
</script>

<IconButton
  label="Open the Lab"
  icon={FlaskConical}
  disabled={activity.current !== null}
  onclick={() => (screen.showsLab = true)}
/>
