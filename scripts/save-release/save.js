// Saves a small bank as this release stores it, for every later release's tests to open.
import { chmod, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkChains } from '@/lib/audit/check-chains';
import { writeHeadLines } from '@/lib/audit/head-lines';
import { withInstallation } from '@/lib/cli/installation';
import { runBackup } from '@/lib/cli/run-backup';
import { readSettings, runtimeSettings } from '@/lib/core/settings';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { withSession } from '@/lib/db/session';
import { skipToCutoff } from '@/lib/demo/move-demo-clock';
import { prepareDemo } from '@/lib/demo/prepare-demo';
import { actAs } from '@/lib/demo/sample-bank/cast';
import { DEMO_PASSWORD, DEMO_USERS } from '@/lib/demo/sign-ins';
import { stageSftp } from '@/lib/demo/stage-sftp';
import { startSession } from '@/lib/sign-in/start-session';
import { filesOfRelease, migrationChecksums } from '@/lib/testing/releases/saved-releases';
import { takeStock } from '@/lib/testing/releases/take-stock';
import { createApiKey } from '@/lib/users/create-api-key';
import { unsealEndpoint } from '@/lib/webhooks/endpoint-secrets';
import manifest from '@/package.json';

const HISTORY_DAYS = 2;
const APP_SECRET = 'no secret: it seals only a made-up bank';
const SIGN_IN = { email: DEMO_USERS.clientAdmin.email, password: DEMO_PASSWORD };

const { version } = manifest;
const files = filesOfRelease(version);

/** The demo's bank, taken past a cutoff and signed in to, so that most tables have rows. */
async function fillBank(dataFolder) {
  await prepareDemo(console.log, { historyDays: HISTORY_DAYS });
  // Nothing listens there, but mailboxes are offered only where SFTP is on.
  process.env.SFTP_PORT = '2222';
  await stageSftp(dataFolder);
  await skipToCutoff(await actAs(DEMO_USERS.bankAdmin), await currentTime());
  await startSession(SIGN_IN.email, SIGN_IN.password);
}

async function saveBank() {
  const { key } = await createApiKey(await actAs(DEMO_USERS.bankAdmin), { name: 'Saved', role: 'auditor' });
  const endpoint = await db().webhookEndpoint.findFirstOrThrow();
  const record = {
    version,
    migrations: await migrationChecksums(),
    appSecret: APP_SECRET,
    apiKey: key,
    signIn: SIGN_IN,
    webhook: { id: endpoint.id, url: unsealEndpoint(endpoint).url.href },
    auditHeads: writeHeadLines(await checkChains([])),
    stock: await withSession(runtimeSettings().databaseUrl, takeStock),
  };
  await runBackup(files.backup, { overwrite: true, secret: false });
  await chmod(files.backup, 0o644);
  await writeFile(files.record, `${JSON.stringify(record, null, 2)}\n`);
}

const DATA_DIR = await mkdtemp(join(tmpdir(), 'positive-pay-release-'));
try {
  // None of the developer's own settings, which might name a real database.
  const settings = readSettings({ DATA_DIR, APP_SECRET });
  await withInstallation({ settings, purpose: 'demo', servesWeb: false }, async () => {
    await fillBank(DATA_DIR);
    await saveBank();
  });
} finally {
  await rm(DATA_DIR, { recursive: true, force: true });
}
