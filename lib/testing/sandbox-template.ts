import { Installation } from './installation';

/** Runs `init` once, for all the tests of a run that begin with `copySandbox`. Answers with its own undoing. */
export default async function makeSandboxTemplate(): Promise<() => Promise<void>> {
  const template = await Installation.create();
  try {
    const { apiKey, setupUrl } = await template.init();
    const setupPath = setupUrl.slice(template.origin.length);
    // The environment is the one thing that both Vitest and Playwright pass on to their workers.
    process.env.SANDBOX_TEMPLATE = JSON.stringify({ dataFolder: template.dataFolder, apiKey, setupPath });
  } catch (error) {
    await template.remove();
    throw error;
  }
  return () => template.remove();
}
