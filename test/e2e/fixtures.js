import { test as base, expect } from '@playwright/test';
import { App } from './app.js';

/** Every test gets the app with an empty profile, and fails on any error or outside request. */
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  app: async ({}, use) => {
    const app = new App();
    try {
      await app.open();
      await use(app);
    } finally {
      await app.discard();
    }
    expect(app.faults).toEqual([]);
  },
});

export { expect };
