import { type Browser, expect } from '@playwright/test';

/** Runs in every page and frame, before any script of theirs. */
function reportViolations(): void {
  document.addEventListener('securitypolicyviolation', (event) => {
    const { effectiveDirective, blockedURI, documentURI, sourceFile, lineNumber } = event;
    console.error(
      `Policy violation: ${effectiveDirective} ${blockedURI} on ${documentURI} (${sourceFile}:${lineNumber})`,
    );
  });
}

/** Fails a test in which any page, in any context that it opens, breaks the content security policy. */
export async function watchPolicy(
  { browser }: { browser: Browser },
  use: () => Promise<void>,
): Promise<void> {
  const violations: string[] = [];
  const { newContext } = browser;
  // `browser.newPage` and the `page` fixture both come through here.
  browser.newContext = async (options) => {
    const context = await newContext.call(browser, options);
    await context.addInitScript(reportViolations);
    context.on('console', (message) => {
      // The browser's own wording covers frames in which no script may run.
      if (/^Policy violation|Content Security Policy/.test(message.text())) violations.push(message.text());
    });
    return context;
  };
  await use();
  browser.newContext = newContext;
  expect(violations).toEqual([]);
}
