import type { Page } from '@playwright/test';

/** A list that fills with the page's uncaught errors, and its console messages of the given types. */
export function collectFaults(page: Page, types: readonly string[] = ['error', 'warning']): string[] {
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => types.includes(message.type()) && faults.push(message.text()));
  return faults;
}
