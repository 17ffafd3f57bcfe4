import { z } from 'zod';
import { ONBOARDING_STEPS, type OnboardingStep } from '@/lib/clients/vocabulary';
import { invariant } from '@/lib/core/errors';
import { db } from '@/lib/db/client';

export const standingSchema = z.object({
  openAccountCount: z.int(),
  userCount: z.int().describe('Those who are not disabled.'),
  sendsFiles: z.boolean().describe('Some open account is matched against issued checks.'),
  missingSteps: z.array(z.enum(ONBOARDING_STEPS)).describe('What onboarding still lacks, in order.'),
});
export type Standing = z.infer<typeof standingSchema>;

interface Facts extends Omit<Standing, 'missingSteps'> {
  id: string;
  isClosed: boolean;
  hasFormat: boolean;
  passedTrial: boolean;
  hasLoadedFile: boolean;
  hasAdmin: boolean;
}

function toStanding({ openAccountCount, userCount, sendsFiles, ...facts }: Facts): Standing {
  const needsTrying = (sendsFiles || openAccountCount === 0) && !facts.hasLoadedFile;
  const missing: Record<OnboardingStep, boolean> = {
    accounts: openAccountCount === 0,
    mapping: needsTrying && !facts.hasFormat,
    trial: needsTrying && !facts.passedTrial,
    admin: !facts.hasAdmin,
  };
  const missingSteps = facts.isClosed ? [] : ONBOARDING_STEPS.filter((step) => missing[step]);
  return { openAccountCount, userCount, sendsFiles, missingSteps };
}

/** Onboarding keeps no place of its own. It is read from what exists, however that came to be. */
export async function standingsOf(clientIds: readonly string[]): Promise<(clientId: string) => Standing> {
  const rows = await db().$queryRaw<Facts[]>`
    SELECT client.id, client.closed_at IS NOT NULL AS "isClosed", account.*, person.*,
      layout_id IS NOT NULL OR EXISTS (
        SELECT FROM mappings mapping LEFT JOIN assigned_mappings assigned ON assigned.mapping_id = mapping.id
        WHERE mapping.id = client.mapping_id AND client.id IN (mapping.client_id, assigned.client_id)) AS "hasFormat",
      trial_passed_at IS NOT NULL AS "passedTrial",
      EXISTS (SELECT FROM issue_files WHERE client_id = client.id
        AND status IN ('processed', 'processed_with_exceptions')) AS "hasLoadedFile"
    FROM clients client,
      LATERAL (SELECT count(*)::integer AS "openAccountCount",
          count(*) FILTER (WHERE check_service IN ('standard', 'payee')) > 0 AS "sendsFiles"
        FROM accounts WHERE client_id = client.id AND closed_at IS NULL) account,
      LATERAL (SELECT count(*)::integer AS "userCount", count(*) FILTER (WHERE role = 'client_admin') > 0 AS "hasAdmin"
        FROM users WHERE client_id = client.id AND disabled_at IS NULL) person
    WHERE client.id = ANY (${clientIds}::uuid[])`;
  const byId = new Map(rows.map((facts) => [facts.id, facts]));
  return (clientId) => {
    const facts = byId.get(clientId);
    invariant(facts, 'a client is never deleted');
    return toStanding(facts);
  };
}
