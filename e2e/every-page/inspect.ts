import { createRequire } from 'node:module';
import type { Page } from '@playwright/test';
import { pageAt } from './routes';

const DESKTOP = { width: 1280, height: 800 };
const PHONE = { width: 390, height: 844 };

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** The rules whose verdict can change with the colours or the width. */
const OF_APPEARANCE = ['color-contrast', 'link-in-text-block', 'target-size', 'scrollable-region-focusable'];

/** Axe's own builder would send and compile the whole of it again for each run. */
const AXE_SCRIPT = createRequire(import.meta.resolve('@axe-core/playwright')).resolve('axe-core/axe.min.js');

/** Most of axe's time would go on rows that are drawn just as those above them. */
const LATER_ROWS = 'main :is(tbody > tr, li):nth-child(n + 11)';
const MENU = 'nav[aria-label=Main]';

function violationsOf(page: Page, rulesOrTags: string[], exclude: string[]): Promise<string[]> {
  return page.evaluate(
    async ([runOnly, selectors]) => {
      // A mail is shown in a frame that runs no script, where axe would wait for ever.
      const options = { runOnly, iframes: false, resultTypes: ['violations'] };
      const { violations } = await window.axe.run({ exclude: selectors }, options);
      return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
    },
    [rulesOrTags, exclude],
  );
}

function cutOffTables(page: Page): Promise<string[]> {
  return page.locator('main table:has(caption)').evaluateAll((tables: HTMLTableElement[]) =>
    tables
      .filter((table) => !table.closest('.sr-only'))
      .filter((table) => table.offsetWidth > table.parentElement.clientWidth + 1)
      .map((table) => table.caption.textContent),
  );
}

/** Gives a function that opens an address in this tab, and lists what is wrong with the page there. */
export async function openInspector(page: Page) {
  await page.addInitScript({ path: AXE_SCRIPT });
  let faults: string[] = [];
  page.on('console', (message) => message.type() === 'error' && faults.push(`console: ${message.text()}`));
  page.on('pageerror', (error) => faults.push(`uncaught: ${error.message}`));

  return async function inspect(address: string): Promise<string[]> {
    faults = [];
    const skipped = address === '/' ? [LATER_ROWS] : [LATER_ROWS, MENU];
    await page.setViewportSize(DESKTOP);
    await page.emulateMedia({ colorScheme: 'light', reducedMotion: 'reduce' });
    await page.goto(address);
    // React names its own property on the document once it has taken the page over.
    await page.waitForFunction(() =>
      Object.keys(document.body).some((key) => key.startsWith('__reactFiber')),
    );

    const heading = await page.getByRole('heading', { level: 1 }).innerText();
    if (/not found|went wrong/.test(heading)) faults.push(`error page: ${heading}`);
    if (pageAt(new URL(page.url()).pathname) !== pageAt(address)) faults.push(`led to ${page.url()}`);
    faults.push(...(await violationsOf(page, WCAG_22_AA, skipped)));
    faults.push(...(await cutOffTables(page)).map((caption) => `a table scrolls sideways: ${caption}`));

    await page.setViewportSize(PHONE);
    await page.emulateMedia({ colorScheme: 'dark' });
    const ofAppearance = await violationsOf(page, OF_APPEARANCE, skipped);
    faults.push(...ofAppearance.map((fault) => `on a dark phone, ${fault}`));
    const overflow = await page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth);
    if (overflow > 0) faults.push(`${overflow} px too wide for a phone`);
    return faults;
  };
}
