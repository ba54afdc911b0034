<script lang="ts">
  import { Moon, Sun } from '@lucide/svelte';
  import IconButton from './IconButton.svelte';
  import { theme } from './theme.svelte';
</script>

<IconButton
  label={theme.isDark ? 'Use the light theme' : 'Use the dark theme'}
  icon={theme.isDark ? Sun : Moon}
  onclick={() => theme.toggle()}
/>
