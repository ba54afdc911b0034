<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';

  interface Props {
    label: string;
    icon: LucideIcon;
    disabled?: boolean;
    onclick: () => unknown;
  }

  const { label, icon: Icon, disabled = false, onclick }: Props = $props();
</script>

<button aria-label={label} title={label} {disabled} {onclick}><Icon size={17} /></button>

<style>
  button {
    display: grid;
    flex: none;
    place-items: center;
    width: 32px;
    height: 32px;
    border-radius: 7px;
    color: var(--muted);
  }
  button:enabled:hover {
    background: var(--hover);
    color: var(--ink);
  }
</style>
