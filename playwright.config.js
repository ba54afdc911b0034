import { defineConfig } from '@playwright/test';

// One at a time, since every plan uses all cores.
export default defineConfig({
  testDir: 'test/e2e',
  testMatch: process.env.npm_lifecycle_event === 'screenshots' ? 'screenshots.js' : '*.spec.js',
  workers: 1,
  timeout: 180_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
});
