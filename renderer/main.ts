import '@fontsource-variable/inter/wght.css';
import './ui/base.css';
import { mount } from 'svelte';
import App from './app/App.svelte';

mount(App, { target: document.body });
