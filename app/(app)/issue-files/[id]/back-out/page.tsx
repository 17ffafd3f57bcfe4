import type { Metadata } from 'next';
import { redirect } from 'next/navigation';
import { BackOutButton } from '@/components/issue-files/back-out-button';
import { KeptCheckTable } from '@/components/issue-files/kept-check-table';
import { signedInPage } from '@/components/page/signed-in-page';
import { Amount } from '@/components/ui/amount';
import { Card } from '@/components/ui/card';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { Stat, StatRow } from '@/components/ui/stat';
import { formatDollars, sumCents } from '@/lib/core/money';
import { countOf } from '@/lib/core/text';
import { mayBackOut } from '@/lib/issues/back-out/find-file-to-back-out';
import { previewBackOut } from '@/lib/issues/back-out/preview-back-out';
import { findIssueFile } from '@/lib/issues/get-issue-file';

export const metadata: Metadata = { title: 'Back out a file' };

export default signedInPage(async ({ actor, id }) => {
  const file = await findIssueFile(actor, id);
  const path = `/issue-files/${file.id}`;
  if (!mayBackOut(actor, file)) redirect(path);

  const { removed, reinstated, voidAgain, kept, keptChecks, needsApproval } = await previewBackOut(actor, id);
  const undone = [removed, reinstated, voidAgain];
  const undoneCount = undone.reduce((sum, { count }) => sum + count, 0);
  const undoneCents = sumCents(undone.map(({ totalCents }) => totalCents));
  const fates = [
    { label: 'Would be removed', ...removed },
    { label: 'Would be outstanding again', ...reinstated },
    { label: 'Would be void or stopped again', ...voidAgain },
    { label: 'Cannot be touched', ...kept },
  ].filter(({ count }) => count > 0);

  return (
    <>
      <PageHeader
        title="Back out this file?"
        description="Each check goes back to how it was before the file. You can then send a corrected file, or this one again."
        back={{ href: path, label: file.name }}
      />
      {fates.length === 0 ? (
        <Notice>Every row of this file was skipped, so no check would change.</Notice>
      ) : (
        <StatRow>
          {fates.map(({ label, count, totalCents }) => (
            <Stat
              key={label}
              label={label}
              figure={countOf(count, 'check')}
              detail={<Amount cents={totalCents} />}
            />
          ))}
        </StatRow>
      )}
      {needsApproval && (
        <Notice tone="warning" title="This will wait for a second person">
          It makes checks payable again, so nothing changes until a colleague approves it.
        </Notice>
      )}
      <BackOutButton
        path={path}
        label={`Back out ${countOf(undoneCount, 'check')}, ${formatDollars(undoneCents)}`}
      />
      {kept.count > 0 && (
        <Card
          flush
          title="Checks that would stay as they are"
          description={
            kept.count > keptChecks.length && `The first ${keptChecks.length}. All are listed afterwards.`
          }
        >
          <KeptCheckTable data={keptChecks} {...kept} />
        </Card>
      )}
    </>
  );
});
