import type { Metadata } from 'next';
import { MailStateBadge } from '@/components/alerts/mail-state-badge';
import { signedInPage } from '@/components/page/signed-in-page';
import { Card } from '@/components/ui/card';
import { Instant } from '@/components/ui/instant';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { countOf } from '@/lib/core/text';
import { getMail } from '@/lib/notifications/list-outbox';

export const metadata: Metadata = { title: 'Email' };

export default signedInPage(async ({ actor, id }) => {
  const mail = await getMail(actor, id);
  return (
    <>
      <PageHeader
        title={`Email to ${mail.address}`}
        badge={<MailStateBadge mail={mail} />}
        description={<Instant at={mail.queuedAt} />}
        back={{ href: '/outbox', label: 'Outbox' }}
      />
      {mail.lastFailure !== null && mail.state !== 'sent' && (
        <Notice
          tone={mail.state === 'failed' ? 'danger' : 'warning'}
          title={`Not sent after ${countOf(mail.attemptCount, 'attempt')}`}
        >
          {mail.lastFailure}
        </Notice>
      )}
      <Card flush title={mail.subject}>
        <iframe
          title="The email"
          srcDoc={mail.html}
          sandbox="allow-top-navigation-by-user-activation"
          className="block h-160 w-full sm:h-136"
        />
      </Card>
      <Card title="As plain text">
        <p className="wrap-anywhere whitespace-pre-line">{mail.text}</p>
      </Card>
    </>
  );
});
