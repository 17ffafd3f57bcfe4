import { z } from 'zod';
import type { Alert } from '@/lib/db/generated/client';
import { AlertKind } from '@/lib/db/generated/enums';

const factsSchema = z.array(z.object({ label: z.string(), value: z.string() }));

const alertContentSchema = z.object({
  kind: z.enum(AlertKind),
  title: z.string(),
  message: z.string(),
  facts: factsSchema,
  path: z.string().describe('The page that the alert leads to.'),
});
export type AlertContent = z.infer<typeof alertContentSchema>;
export type Fact = AlertContent['facts'][number];

export const alertViewSchema = alertContentSchema
  .extend({ id: z.string(), raisedAt: z.iso.datetime(), read: z.boolean() })
  .meta({ id: 'Alert' });
export type AlertView = z.infer<typeof alertViewSchema>;

export const LATEST_FIRST = { keys: [{ field: 'id', type: 'bigint' }], order: 'desc' } as const;

/** IDs are opaque to callers, so one of the wrong shape is not invalid: it finds nothing. */
export function asAlertId(id: string): bigint {
  return /^\d{1,18}$/.test(id) ? BigInt(id) : 0n;
}

export function toAlertContent({ kind, title, message, facts, path }: Alert): AlertContent {
  return { kind, title, message, facts: factsSchema.parse(facts), path };
}

export function toAlertView(alert: Alert): AlertView {
  return {
    id: String(alert.id),
    ...toAlertContent(alert),
    raisedAt: alert.raisedAt.toISOString(),
    read: alert.readAt !== null,
  };
}
