import { type Browser, chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { findChromium } from './find-chromium.js';

const FLAGS = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];

/**
 * Keeps Chromium open for a file's tests. The result opens a page, whose test fails on any error or warning in it
 * that is not `expected`.
 */
export function useChromium(flags: string[] = []) {
  let browser: Browser;
  beforeAll(async () => {
    const executablePath = findChromium();
    if (!executablePath) throw new Error('Put Chromium or Chrome on the PATH, or set CHROMIUM to its path.');
    browser = await chromium.launch({ executablePath, args: [...FLAGS, ...flags] });
  });
  afterAll(() => browser?.close());

  return async (options = {}, expected = /$^/) => {
    const page = await browser.newPage(options);
    const complaints = [];
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => ['error', 'warning'].includes(message.type()) && complaints.push(message.text()));
    onTestFinished(async () => {
      await page.close();
      expect(complaints.filter((text) => !expected.test(text))).toEqual([]);
    });
    return page;
  };
}
