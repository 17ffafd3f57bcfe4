import { readFile } from 'node:fs/promises';
import { checkChains } from '@/lib/audit/check-chains';
import type { ChainHead } from '@/lib/audit/entry-hash';
import { readHeadLines, writeHeadLines } from '@/lib/audit/head-lines';
import { errorCode } from '@/lib/core/error-code';
import { conflict } from '@/lib/core/errors';
import { readSettings } from '@/lib/core/settings';
import { StartupError } from '@/lib/core/startup-error';
import { countOf } from '@/lib/core/text';
import { withInstallation } from './installation';

export interface VerifyOptions {
  heads?: string;
  demo: boolean;
  json: boolean;
}

async function readKeptHeads(file: string): Promise<ChainHead[]> {
  const text = await readFile(file, 'utf8').catch((error: unknown) => {
    throw new StartupError(`${file} cannot be read (${errorCode(error) ?? 'unknown fault'}).`);
  });
  const heads = readHeadLines(text);
  if (heads.length === 0)
    throw new StartupError(`${file} holds no chain heads: give the plain output of "audit verify".`);
  return heads;
}

export async function runAuditVerify({ heads, demo, json }: VerifyOptions): Promise<void> {
  const kept = heads === undefined ? [] : await readKeptHeads(heads);
  const use = { settings: readSettings(), purpose: demo ? 'demo' : 'bank', servesWeb: false } as const;
  const verdict = await withInstallation(use, () => checkChains(kept));
  const { ok, chains } = verdict;
  // A mistyped DATA_DIR makes an empty database, which must not pass for a sound log.
  if (chains.length === 0)
    throw new StartupError('This database holds no bank: check DATA_DIR or DATABASE_URL.');

  const entries = countOf(
    chains.reduce((total, { length }) => total + length, 0),
    'entry',
    'entries',
  );
  const summary = ok
    ? `The audit log is intact: ${entries}. Keep these heads elsewhere:`
    : 'The sound chains:';
  console.log(json ? JSON.stringify(verdict) : `${summary}\n${writeHeadLines(verdict).trimEnd()}`);
  if (ok) return;
  const faults = chains.flatMap(({ owner, name, fault }) =>
    fault ? `${owner} (${name}): ${fault.message}` : [],
  );
  throw conflict('audit_broken', ['The audit log has been tampered with.', ...faults].join('\n'));
}
