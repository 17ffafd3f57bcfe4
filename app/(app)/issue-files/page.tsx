import { FileClock, Upload } from 'lucide-react';
import type { Metadata } from 'next';
import { AccountFilter } from '@/components/accounts/account-filter';
import { FilterBar } from '@/components/data-table/filter-bar';
import { Range } from '@/components/data-table/range';
import { ChannelFilter } from '@/components/files/channel-filter';
import { IssueFileTable } from '@/components/issue-files/issue-file-table';
import { NoFilesYet } from '@/components/issue-files/no-files-yet';
import { NoMatch } from '@/components/page/no-match';
import { loadList, readFilters } from '@/components/page/read-filters';
import { signedInPage } from '@/components/page/signed-in-page';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Field } from '@/components/ui/field';
import { Options } from '@/components/ui/options';
import { PageHeader } from '@/components/ui/page-header';
import { Select } from '@/components/ui/select';
import { hasDuty, maySomewhere } from '@/lib/access/authorize';
import { ISSUE_FILE_STATUS_LABELS } from '@/lib/issues/issue-file-status';
import { issueFileFilterSchema, listIssueFiles, tallyIssueFiles } from '@/lib/issues/list-issue-files';

export const metadata: Metadata = { title: 'Issued check processing log' };

export default signedInPage(async ({ actor, search }) => {
  const filters = readFilters(issueFileFilterSchema, search);
  const list = await loadList(actor, filters, listIssueFiles, tallyIssueFiles);
  const empty = filters.narrowed ? (
    <NoMatch noun="files" filters={filters} resetHref="/issue-files" />
  ) : (
    <NoFilesYet actor={actor} />
  );

  return (
    <>
      <PageHeader
        title="Issued check processing log"
        description="Every file that was submitted, and what became of it."
        actions={
          <>
            {hasDuty(actor, 'view_client_access') && (
              <ButtonLink href="/issue-files/expected" icon={<FileClock />}>
                Expected files
              </ButtonLink>
            )}
            {maySomewhere(actor, 'upload') && (
              <ButtonLink href="/issue-files/new" icon={<Upload />}>
                Submit a file
              </ButtonLink>
            )}
          </>
        }
      />
      <FilterBar errors={filters.errors}>
        <AccountFilter actor={actor} />
        <Range label="Submitted" kind="date" from="receivedFrom" to="receivedTo" />
        <Field name="status" label="Status">
          <Select>
            <Options labels={ISSUE_FILE_STATUS_LABELS} blank="Any status" />
          </Select>
        </Field>
        <ChannelFilter />
      </FilterBar>
      <Card flush>
        <IssueFileTable {...list} empty={empty} />
      </Card>
    </>
  );
});
