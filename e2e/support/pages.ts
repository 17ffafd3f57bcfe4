import { expect, type Locator, type Page } from '@playwright/test';

export async function goTo(page: Page, label: string, heading: string | RegExp = label): Promise<void> {
  const menu = page.getByRole('navigation', { name: 'Main' });
  const link = page.getByRole('link', { name: label, includeHidden: true });
  await menu.locator(link).waitFor({ state: 'attached' });
  const foldedSection = menu.locator('details:not([open])', { has: link });
  if (await foldedSection.isVisible()) await foldedSection.locator('summary').click();
  await menu.locator(link).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(heading);
}

/** Drags a file onto the page's drop area, as a person does from their desktop. */
export async function dropFile(page: Page, name: string, content: string | Buffer): Promise<void> {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], fileName));
      return transfer;
    },
    [name, [...Buffer.from(content)]] as const,
  );
  await page.locator('input[type=file]').dispatchEvent('drop', { dataTransfer });
}

export function row(page: Page, text: string | RegExp): Locator {
  return page.getByRole('row').filter({ hasText: text });
}

/** A figure in a row of stats, with the line beneath it. */
export function stat(page: Page, label: string): Locator {
  return page.getByRole('term').getByText(label, { exact: true }).locator('xpath=ancestor::div[1]');
}
