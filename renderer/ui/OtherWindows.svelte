<script lang="ts">
  import { formatWindows } from '../../shared/model/windows';
  import type { TimeWindow } from '../../shared/model/windows';

  /** A form edits the first window, and this shows the rest. */
  const { windows }: { windows: TimeWindow[] } = $props();
</script>

{#if windows.length > 1}<p class="hint">Also {formatWindows(windows.slice(1))}.</p>{/if}
