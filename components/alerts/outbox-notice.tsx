import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import { getBank } from '@/lib/bank/get-bank';
import { mailServerOf } from '@/lib/notifications/mail/mail-server';

/** Says why mail stays here, where it does. */
export async function OutboxNotice(): Promise<ReactNode> {
  const bank = await getBank();
  if (mailServerOf(bank)) return null;
  if (bank.mode === 'demo')
    return <Notice>The demo sends no email. What it would have sent is kept here.</Notice>;
  return (
    <Notice tone="warning" title="No mail server is set">
      To send email, set <code>SMTP_URL</code> and <code>MAIL_FROM</code> and restart Positive Pay. What is
      kept here will not be sent later.
    </Notice>
  );
}
