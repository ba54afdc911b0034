<script lang="ts">
  import { ArrowRight, FolderOpen } from '@lucide/svelte';
  import logo from '../../../assets/icons/icon.svg';
  import { listed } from '../../../shared/base/units';
  import { pickFile } from '../../host/pick-file';
  import { activity } from '../../state/activity.svelte';
  import FloatingProgress from '../../ui/FloatingProgress.svelte';
  import LabButton from '../../ui/LabButton.svelte';
  import ThemeButton from '../../ui/ThemeButton.svelte';
  import BackupsFault from './BackupsFault.svelte';
  import BinList from './BinList.svelte';
  import ProjectList from './ProjectList.svelte';
  import Recovery from './Recovery.svelte';
  import { catalogue } from './catalogue.svelte';
  import type { JobCard } from './job-card';
  import { session } from './session.svelte';

  const { cards }: { cards: JobCard[] } = $props();

  const [firstCard, ...otherCards] = $derived(cards);
  const subjects = $derived(listed(cards.map(({ subject }) => subject)));
  const starts = $derived([
    ...cards.map(({ id, icon, description }) => ({
      title: `New ${id} project`,
      text: description,
      icon,
      run: () => session.create(id),
    })),
    {
      title: 'Open a project file',
      text: 'Carry on from a .gaps file that you or a colleague saved.',
      icon: FolderOpen,
      async run() {
        const file = await pickFile('.gaps');
        if (file) await session.addFile(file);
      },
    },
  ]);

  function ondrop(event: DragEvent): void {
    event.preventDefault();
    const file = event.dataTransfer?.files.item(0);
    if (file?.name.toLowerCase().endsWith('.gaps')) void session.addFile(file);
    else if (file)
      activity.report(`${file.name} is not a project file`, [
        'Start or open a project first, and then drop the file on it.',
      ]);
  }
</script>

<!-- Another window may have changed what is stored. -->
<svelte:window
  onfocus={() => catalogue.refresh()}
  {ondrop}
  ondragover={(event) => event.preventDefault()}
/>

<div class="home">
  <header>
    <img src={logo} alt="" width="26" height="26" />
    <strong>GAPS Route Planner</strong>
    <LabButton /><ThemeButton />
  </header>
  <main>
    <fieldset disabled={activity.current !== null}>
      {#if catalogue.backupsFault !== null}<div class="fault"><BackupsFault /></div>{/if}
      {#if catalogue.fault || catalogue.lost.length > 0}<Recovery />{/if}
      <h1>Shorter routes, ready to print.</h1>
      <p class="lead">
        Plan {subjects} on real roads. Everything stays on this computer, and nothing needs the internet.
      </p>
      <div class="samples">
        <button class="button primary" onclick={() => session.addSample(firstCard.id)}>
          {firstCard.sampleLabel}
          <ArrowRight size={17} />
        </button>
        {#each otherCards as { id, sampleLabel } (id)}<button
            class="link"
            onclick={() => session.addSample(id)}
          >
            {sampleLabel}
          </button>{/each}
      </div>
      <div class="starts">
        {#each starts as start (start.title)}
          <button onclick={start.run}>
            <span class="icon"><start.icon size={20} /></span>
            <strong>{start.title}</strong>
            <span class="hint">{start.text}</span>
          </button>
        {/each}
      </div>
      {#if catalogue.projects.length > 0}<ProjectList {cards} />{/if}
      {#if catalogue.binned.length > 0}<BinList {cards} />{/if}
    </fieldset>
  </main>
  <FloatingProgress />
</div>

<style>
  .home {
    display: grid;
    grid-template-rows: var(--header-height) minmax(0, 1fr);
    height: 100%;
  }
  header {
    display: flex;
    align-items: center;
    gap: 10px;
    padding: 0 10px 0 17px;
    border-bottom: 1px solid var(--line);
  }
  header strong {
    flex: 1;
    font-size: 14px;
  }
  main {
    display: grid;
    overflow-y: auto;
    background: linear-gradient(var(--chosen), var(--raised) 420px);
  }
  fieldset {
    width: min(980px, 100%);
    margin: auto;
    padding: 48px 24px 72px;
  }
  .fault {
    margin-bottom: 24px;
  }
  h1 {
    font-size: 40px;
    letter-spacing: -0.03em;
  }
  .lead {
    max-width: 600px;
    color: var(--muted);
    font-size: 16px;
  }
  .samples {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px 20px;
    margin: 24px 0 40px;
  }
  .link {
    color: var(--accent);
    font-size: 14px;
    font-weight: 500;
  }
  .link:hover {
    text-decoration: underline;
  }
  .starts {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(260px, 1fr));
    gap: 14px;
  }
  .starts button {
    display: grid;
    grid-template-columns: auto 1fr;
    align-content: start;
    gap: 2px 14px;
    padding: 16px;
    border: 1px solid var(--line);
    border-radius: 12px;
    background: var(--surface);
  }
  .starts button:hover {
    border-color: var(--accent);
  }
  .starts strong {
    font-size: 14px;
  }
  .icon {
    display: grid;
    place-items: center;
    width: 38px;
    height: 38px;
    grid-row: span 2;
    border-radius: 9px;
    background: var(--chosen);
    color: var(--accent);
  }
</style>
