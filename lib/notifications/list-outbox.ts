import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { hasDuty } from '@/lib/access/authorize';
import { getBank } from '@/lib/bank/get-bank';
import { forbidden, notFound } from '@/lib/core/errors';
import { mapPage, type Page, pageRequestSchema } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import { MailState } from '@/lib/db/generated/enums';
import { keysetPage } from '@/lib/db/keyset';
import { asAlertId, LATEST_FIRST, toAlertContent } from './alert-view';
import { unsealedContent } from './mail/sign-in-mail';
import { writeMail } from './mail/write-mail';

export const outboxFilterSchema = z.object({
  state: z.enum(MailState).optional(),
  ...pageRequestSchema.shape,
});
export type OutboxFilter = z.infer<typeof outboxFilterSchema>;

export const mailViewSchema = z
  .object({
    id: z.string(),
    address: z.string(),
    subject: z.string(),
    state: z
      .enum(MailState)
      .describe(
        '`kept` when there was no mail server, and `expired` for a reminder that its cutoff overtook.',
      ),
    queuedAt: z.iso.datetime(),
    attemptCount: z.int(),
    lastFailure: z.string().nullable(),
  })
  .meta({ id: 'EmailSummary' });
export type MailView = z.infer<typeof mailViewSchema>;

export const mailDetailSchema = mailViewSchema
  .extend({ text: z.string(), html: z.string() })
  .meta({ id: 'Email' });
export type MailDetail = z.infer<typeof mailDetailSchema>;

function toMailView({ alert, ...mail }: Prisma.MailGetPayload<{ include: { alert: true } }>): MailView {
  return {
    id: String(mail.id),
    address: mail.address,
    subject: alert.title,
    state: mail.state,
    queuedAt: alert.raisedAt.toISOString(),
    attemptCount: mail.attemptCount,
    lastFailure: mail.lastFailure,
  };
}

export async function maySeeOutbox(actor: Actor): Promise<boolean> {
  return hasDuty(actor, 'manage_bank') || (await getBank()).mode === 'demo';
}

/** A bank admin sees everyone's mail, and a visitor to the demo their own. */
async function visibleMail(actor: Actor): Promise<Prisma.MailWhereInput> {
  if (!(await maySeeOutbox(actor))) throw forbidden('You are not entitled to view the outbox.');
  return hasDuty(actor, 'manage_bank') ? {} : { alert: { userId: actor.id } };
}

export async function listOutbox(actor: Actor, filter: OutboxFilter): Promise<Page<MailView>> {
  const where = { ...(await visibleMail(actor)), state: filter.state };
  const page = await keysetPage(LATEST_FIRST, filter, (slice) =>
    db().mail.findMany({ ...slice, where: { AND: [where, slice.where] }, include: { alert: true } }),
  );
  return mapPage(page, toMailView);
}

export async function tallyOutbox(actor: Actor, { state }: OutboxFilter): Promise<{ count: number }> {
  return { count: await db().mail.count({ where: { ...(await visibleMail(actor)), state } }) };
}

export async function getMail(actor: Actor, id: string): Promise<MailDetail> {
  const where = { ...(await visibleMail(actor)), id: asAlertId(id) };
  const mail = await db().mail.findFirst({ where, include: { alert: true } });
  if (!mail) throw notFound('mail');
  const bank = await getBank();
  // Whoever reads a link can sign in with it. The demo's outbox stands in for its visitors' inboxes.
  const content = bank.mode === 'demo' ? unsealedContent(mail) : toAlertContent(mail.alert);
  return { ...toMailView(mail), ...writeMail(content, bank.name) };
}
