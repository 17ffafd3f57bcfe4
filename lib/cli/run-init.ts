import { bankSetupSchema, createBank } from '@/lib/bank/create-bank';
import { invalid } from '@/lib/core/errors';
import { readSettings } from '@/lib/core/settings';
import { StartupError } from '@/lib/core/startup-error';
import { withInstallation } from './installation';
import { stopSignal } from './stop-signal';

export interface InitOptions {
  bankName: string;
  routing: string;
  timeZone: string;
  adminEmail: string;
  sandbox: boolean;
  json: boolean;
}

const FLAGS: Record<string, string> = {
  name: '--bank-name',
  routingNumber: '--routing',
  timeZone: '--time-zone',
  adminEmail: '--admin-email',
};

export async function runInit({
  bankName,
  routing,
  timeZone,
  adminEmail,
  sandbox,
  json,
}: InitOptions): Promise<void> {
  const settings = readSettings();
  const setup = bankSetupSchema.safeParse({ name: bankName, routingNumber: routing, timeZone, adminEmail });
  if (!setup.success) {
    const faults = setup.error.issues.map(
      ({ path, message }) => `${FLAGS[path.join()] ?? 'init'}: ${message}`,
    );
    throw invalid('options', faults.join('\n'));
  }

  const stop = stopSignal();
  await withInstallation({ settings, purpose: 'bank', servesWeb: false }, async () => {
    if (stop.aborted) throw new StartupError('Stopped before the bank was created.');
    const { apiKey, setupUrl } = await createBank({ ...setup.data, sandbox });
    const summary = [
      `Created ${setup.data.name}.`,
      `Start the server, then choose the admin's password at this link, which works once:\n${setupUrl}`,
      `The admin's API key, which is not shown again:\n${apiKey}`,
    ];
    console.log(json ? JSON.stringify({ apiKey, setupUrl }) : summary.join('\n\n'));
  });
}
