<script lang="ts">
  import { ArrowRight, FolderOpen } from '@lucide/svelte';
  import logo from '../../../assets/icons/icon.svg';
  import { pickFile } from '../../host/pick-file';
  import { activity } from '../../state/activity.svelte';
  import FloatingProgress from '../../ui/FloatingProgress.svelte';
  import LabButton from '../../ui/LabButton.svelte';
  import ThemeButton from '../../ui/ThemeButton.svelte';
  import BinList from './BinList.svelte';
  import ProjectList from './ProjectList.svelte';
  import Recovery from './Recovery.svelte';
  import { catalogue } from './catalogue.svelte';
  import { JOB_ICONS } from './job-icons';
  import { session } from './session.svelte';

  const STARTS = [
    {
      title: 'New deliveries project',
      text: 'Turn a list of orders into van routes that keep their time windows.',
      icon: JOB_ICONS.deliveries,
      run: () => session.create('deliveries'),
    },
    {
      title: 'New gritting project',
      text: 'Choose the streets, and get routes that treat them all within the shift.',
      icon: JOB_ICONS.gritting,
      run: () => session.create('gritting'),
    },
    {
      title: 'New refuse project',
      text: 'Divide the streets into even rounds and collection days, with their tips.',
      icon: JOB_ICONS.refuse,
      run: () => session.create('refuse'),
    },
    {
      title: 'Open a project file',
      text: 'Carry on from a .gaps file that you or a colleague saved.',
      icon: FolderOpen,
      async run() {
        const file = await pickFile('.gaps');
        if (file) await session.addFile(file);
      },
    },
  ];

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
      {#if catalogue.fault || catalogue.lost.length > 0}<Recovery />{/if}
      <h1>Shorter routes, ready to print.</h1>
      <p class="lead">
        Plan deliveries, gritting and refuse rounds on real roads. Everything stays on this
        computer, and nothing needs the internet.
      </p>
      <div class="samples">
        <button class="button primary" onclick={() => session.addSample('deliveries')}>
          Try the sample town <ArrowRight size={17} />
        </button>
        <button class="link" onclick={() => session.addSample('gritting')}>
          or grit its main roads
        </button>
        <button class="link" onclick={() => session.addSample('refuse')}>or empty its bins</button>
      </div>
      <div class="starts">
        {#each STARTS as start (start.title)}
          <button onclick={start.run}>
            <span class="icon"><start.icon size={20} /></span>
            <strong>{start.title}</strong>
            <span class="hint">{start.text}</span>
          </button>
        {/each}
      </div>
      {#if catalogue.projects.length > 0}<ProjectList />{/if}
      {#if catalogue.binned.length > 0}<BinList />{/if}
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
  h1 {
    font-size: 40px;
    letter-spacing: -0.03em;
  }
  .lead {
    max-width: 520px;
    color: var(--muted);
    font-size: 16px;
  }
  .samples {
    display: flex;
    align-items: center;
    gap: 16px;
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
    grid-template-columns: repeat(4, 1fr);
    gap: 14px;
  }
  .starts button {
    display: grid;
    align-content: start;
    gap: 4px;
    padding: 18px;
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
    margin-bottom: 8px;
    border-radius: 9px;
    background: var(--chosen);
    color: var(--accent);
  }
</style>
