import type { ReactNode } from 'react';
import { leave } from '@/app/sign-in/actions';
import { ForBank } from '@/components/accounts/client-name';
import { NoMailBanner } from '@/components/alerts/no-mail-banner';
import { SessionWatch } from '@/components/auth/session-watch';
import { SandboxBanner } from '@/components/sandbox/sandbox-banner';
import { AppShell } from '@/components/shell/app-shell';
import { sectionsFor } from '@/components/shell/sections-for';
import { BankTimeProvider } from '@/components/ui/bank-time';
import { hasDuty } from '@/lib/access/authorize';
import { ROLES } from '@/lib/access/roles';
import { requireActor } from '@/lib/auth/session';
import { getBank } from '@/lib/bank/get-bank';
import { findClient } from '@/lib/clients/find-client';
import { currentTime } from '@/lib/db/clock';
import { mailServerOf } from '@/lib/notifications/mail/mail-server';

export default async function SignedInLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const actor = await requireActor();
  const [bank, now, sections, client] = await Promise.all([
    getBank(),
    currentTime(),
    sectionsFor(actor),
    actor.clientId === null ? null : findClient(actor, undefined),
  ]);
  const warnsOfMail = hasDuty(actor, 'view_bank') && mailServerOf(bank) === null;

  return (
    <BankTimeProvider timeZone={bank.timeZone} now={now.toISOString()} frozen={bank.sandboxNow !== null}>
      <AppShell
        bankName={bank.name}
        user={{ name: actor.name, subtitle: client?.name ?? ROLES[actor.role].label }}
        sections={sections}
        signOut={leave}
        banner={
          bank.mode === 'live' ? (
            warnsOfMail && <NoMailBanner actor={actor} />
          ) : (
            <SandboxBanner actor={actor} />
          )
        }
      >
        <ForBank value={client === null}>{children}</ForBank>
      </AppShell>
      <SessionWatch />
    </BankTimeProvider>
  );
}
