import { Download } from 'lucide-react';
import type { Metadata } from 'next';
import { apiUrl } from '@/components/api/call-api';
import { AuditFilters } from '@/components/audit/audit-filters';
import { AuditEntryTable } from '@/components/audit/entry-table';
import { VerifyButton } from '@/components/audit/verify-button';
import { NoMatch } from '@/components/page/no-match';
import { loadList, readFilters } from '@/components/page/read-filters';
import { signedInPage } from '@/components/page/signed-in-page';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { requireDuty } from '@/lib/access/authorize';
import { auditSearchSchema, listAuditEntries } from '@/lib/audit-log/list-entries';

export const metadata: Metadata = { title: 'Audit log' };

export default signedInPage(async ({ actor, search }) => {
  requireDuty(actor, 'read_audit_log');
  const filters = readFilters(auditSearchSchema, search);
  const list = await loadList(actor, filters, listAuditEntries);
  const csvUrl = apiUrl('/audit-entries.csv', { ...filters.filter, cursor: undefined, limit: undefined });

  return (
    <>
      <PageHeader
        title="Audit log"
        description="Who did what, and when. Entries cannot be changed or removed."
        actions={
          <>
            <VerifyButton />
            {list.data.length > 0 && (
              <ButtonLink href={csvUrl} download icon={<Download />}>
                Download as CSV
              </ButtonLink>
            )}
          </>
        }
      />
      {filters.filter?.subjectId ? (
        <Notice
          title="One record’s history"
          action={<ButtonLink href="/audit">Show the whole log</ButtonLink>}
        >
          Its own entries, with those of the files, approvals and cutoffs that touched it.
        </Notice>
      ) : (
        <AuditFilters actor={actor} clientId={search.clientId} errors={filters.errors} />
      )}
      <Card flush>
        <AuditEntryTable
          {...list}
          forBank={actor.clientId === null}
          empty={<NoMatch noun="entries" filters={filters} resetHref="/audit" />}
        />
      </Card>
    </>
  );
});
