import '@fontsource-variable/inter/wght.css';
import './ui/base.css';
import { mount } from 'svelte';
import App from './app/App.svelte';
import { plainLoadFailure } from './host/lost-link';

// Every failed `import()` in the window passes through here, before its caller hears of it.
addEventListener('vite:preloadError', ({ payload }) => {
  payload.message = plainLoadFailure(payload.message);
});

mount(App, { target: document.body });
