<script lang="ts">
  import { FlaskConical } from '@lucide/svelte';
  import IconButton from './IconButton.svelte';
  import { activity } from './activity.svelte';
  import { screen } from './screen.svelte';
</script>

<IconButton
  label="Open the Lab"
  icon={FlaskConical}
  disabled={activity.job !== null}
  onclick={() => (screen.showsLab = true)}
/>
