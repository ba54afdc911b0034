<script lang="ts">
  import { catalogue } from './catalogue.svelte';
</script>

<p class="callout" role="status">
  <strong>Your backups could not be listed.</strong>
  {catalogue.backupsFault}
</p>
