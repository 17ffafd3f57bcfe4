import { beforeAll, describe, expect, test } from 'vitest';
import { actorForApiKey } from '@/lib/access/identify';
import { checkChains } from '@/lib/audit/check-chains';
import { readHeadLines } from '@/lib/audit/head-lines';
import { runtimeSettings } from '@/lib/core/settings';
import { startSession } from '@/lib/sign-in/start-session';
import { useDatabase } from '@/lib/testing/database';
import { filesOfRelease, savedReleases } from '@/lib/testing/releases/saved-releases';
import { takeStock } from '@/lib/testing/releases/take-stock';
import { unsealEndpoint } from '@/lib/webhooks/endpoint-secrets';
import manifest from '@/package.json';
import { withArchive } from './backup/read-archive';
import { restoreDatabase } from './backup/restore-database';
import { db } from './client';
import { appliedMigrations, shippedMigrations } from './migrate';
import { closePool } from './pool';
import { withSession } from './session';

useDatabase({ migrated: false });

const { databaseUrl } = runtimeSettings();

test('this release has a saved database: "npm run save-release" makes it', () => {
  expect(savedReleases().map(({ version }) => version)).toContain(manifest.version);
});

describe.each(savedReleases())('the saved database of release $version', (release) => {
  beforeAll(async () => {
    await closePool();
    await withSession(databaseUrl, (client) =>
      client.query('DROP SCHEMA IF EXISTS public, graphile_worker CASCADE; CREATE SCHEMA public'),
    );
    process.env.APP_SECRET = release.appSecret;
    await withArchive(filesOfRelease(release.version).backup, (archive) =>
      restoreDatabase(databaseUrl, archive),
    );
  });

  test('is migrated with every row, cent and stored byte', async () => {
    expect((await withSession(databaseUrl, appliedMigrations)).sort()).toEqual(await shippedMigrations());
    expect(await withSession(databaseUrl, takeStock)).toMatchObject(release.stock);
  });

  test('has an audit log that reaches the heads that were kept', async () => {
    const heads = readHeadLines(release.auditHeads);

    expect(heads).not.toEqual([]);
    expect(await checkChains(heads)).toMatchObject({ ok: true });
  });

  test('opens its sealed values', async () => {
    const endpoint = await db().webhookEndpoint.findUniqueOrThrow({ where: { id: release.webhook.id } });

    expect(unsealEndpoint(endpoint)?.url.href).toBe(release.webhook.url);
  });

  test('admits its people and its keys', async () => {
    expect(await startSession(release.signIn.email, release.signIn.password)).toEqual(expect.any(String));
    expect(await actorForApiKey(release.apiKey)).toMatchObject({ role: 'auditor' });
  });
});
