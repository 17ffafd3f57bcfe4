import { createHmac } from 'node:crypto';
import type { Settings } from '@/lib/core/settings';
import { StartupError } from '@/lib/core/startup-error';
import type { Manifest } from '@/lib/db/backup/format';
import { findSecret, keptSecret } from './data-folder';

const NAME = 'app-secret';

function fingerprintOf(secret: string): string {
  return createHmac('sha256', secret).update('positive-pay backup').digest('hex');
}

/**
 * A generated secret travels in the backup, since its owner may not know that it exists. One that was
 * given in APP_SECRET is the bank's to keep, and never does.
 */
export async function describeSecret(
  { APP_SECRET }: Settings,
  dataFolder: string,
  mayTravel: boolean,
): Promise<Manifest['secret']> {
  const secret = APP_SECRET ?? (await findSecret(dataFolder, NAME));
  if (secret === null)
    throw new StartupError(`APP_SECRET is not set, and ${dataFolder} holds none: use the server's settings.`);
  return { fingerprint: fingerprintOf(secret), value: APP_SECRET === undefined && mayTravel ? secret : null };
}

/** Whether the installation's secret would open the backup's sealed values. */
export async function hasSameSecret(
  { APP_SECRET }: Settings,
  dataFolder: string,
  { fingerprint, value }: Manifest['secret'],
): Promise<boolean> {
  const secret = APP_SECRET ?? (await findSecret(dataFolder, NAME)) ?? value;
  return secret !== null && fingerprintOf(secret) === fingerprint;
}

export function otherSecretError(
  { APP_SECRET }: Settings,
  dataFolder: string,
  { value }: Manifest['secret'],
): StartupError {
  if (value === null) {
    return new StartupError(
      'The backup does not hold its secret: set APP_SECRET to the one that it was made under, or add --other-secret if that is lost.',
    );
  }
  return new StartupError(
    APP_SECRET === undefined
      ? `${dataFolder} holds the secret of another installation: restore into a new DATA_DIR.`
      : 'APP_SECRET is not the secret that the backup was made under: unset it, and the one in the backup is used.',
  );
}

export async function adoptSecret(
  { APP_SECRET }: Settings,
  dataFolder: string,
  { value }: Manifest['secret'],
): Promise<void> {
  if (APP_SECRET === undefined && value !== null) await keptSecret(dataFolder, NAME, value);
}
