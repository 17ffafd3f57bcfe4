import type { Bank } from '@/lib/bank/get-bank';
import { readSettings } from '@/lib/core/settings';

export interface MailServer {
  url: string;
  from: { name: string; address: string };
}

/** Null when mail is kept in the outbox. The demo's always is, whatever the environment says. */
export function mailServerOf(bank: Pick<Bank, 'name' | 'mode'>): MailServer | null {
  const { SMTP_URL: url, MAIL_FROM: from } = readSettings();
  if (bank.mode === 'demo' || url === undefined || from === undefined) return null;
  return { url, from: { name: from.name ?? `${bank.name} Positive Pay`, address: from.address } };
}
