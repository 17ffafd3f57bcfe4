import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { auditVerdictSchema, checkChains } from '@/lib/audit/check-chains';
import { readHeadLines, writeHeadLines } from '@/lib/audit/head-lines';
import { recordAudit } from '@/lib/audit/record-audit';
import { countOf } from '@/lib/core/text';
import { transaction } from '@/lib/db/client';

export const verifyLogSchema = z.strictObject({
  heads: z
    .string('Give the text of an earlier verification.')
    .refine((text) => readHeadLines(text).length > 0, 'This holds no chain heads.')
    .optional()
    .describe('The `heads` of earlier verifications, which the log must still agree with.'),
});

export const verificationSchema = auditVerdictSchema
  .extend({
    entryCount: z.int().describe('Those found sound.'),
    heads: z.string().describe('The sound chains, one a line, to keep elsewhere.'),
  })
  .meta({ id: 'AuditVerification' });
export type Verification = z.infer<typeof verificationSchema>;

/** The bank verifies every chain, and a client its own. */
export async function verifyLog(actor: Actor, input: z.infer<typeof verifyLogSchema>): Promise<Verification> {
  requireDuty(actor, 'read_audit_log');
  const verdict = await checkChains(readHeadLines(input.heads ?? ''), actor.clientId ?? undefined);
  const entryCount = verdict.chains.reduce((total, { length }) => total + length, 0);
  const faults = verdict.chains.flatMap(({ owner, fault }) => (fault ? `${owner}: ${fault.message}` : []));
  const found = verdict.ok
    ? `its ${countOf(entryCount, 'entry', 'entries')} intact`
    : countOf(faults.length, 'broken chain');
  await transaction(() =>
    recordAudit(actor, {
      action: 'audit_log.verified',
      subjectId: 'chains',
      clientId: actor.clientId,
      summary: `Verified the audit log, and found ${found}`,
      after: verdict.ok ? undefined : { faults },
    }),
  );
  return { ...verdict, entryCount, heads: writeHeadLines(verdict) };
}
