import { MediaQuery } from 'svelte/reactivity';

const THEME_KEY = 'gaps-theme';

/** Follows the system until the user chooses. */
class Theme {
  private readonly systemIsDark = new MediaQuery('(prefers-color-scheme: dark)');
  private chosen = $state(localStorage.getItem(THEME_KEY));
  readonly isDark = $derived(
    this.chosen === null ? this.systemIsDark.current : this.chosen === 'dark',
  );

  toggle(): void {
    this.chosen = this.isDark ? 'light' : 'dark';
    localStorage.setItem(THEME_KEY, this.chosen);
  }
}

export const theme = new Theme();
