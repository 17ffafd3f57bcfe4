'use client';

import { useRouter } from 'next/navigation';
import { type ReactNode, useEffect, useState } from 'react';
import { type ApiResult, callApi } from '@/components/api/call-api';
import { useChange } from '@/components/api/use-change';
import { ProblemTable } from '@/components/files/problem-table';
import { UploadProgress } from '@/components/files/upload-progress';
import { useDraft } from '@/components/files/use-draft';
import { hrefWith } from '@/components/page/href-with';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Checkbox } from '@/components/ui/checkbox';
import { FileDrop } from '@/components/ui/file-drop';
import { Notice } from '@/components/ui/notice';
import { ProgressBar } from '@/components/ui/progress-bar';
import { useToast } from '@/components/ui/toaster';
import type { AccountImport } from '@/lib/clients/import/import-accounts';
import { countOf } from '@/lib/core/text';
import { ImportedAccountTable } from './account-table';

interface PreviewProps {
  draftId: string;
  options: { clientId: string | undefined; createClients: boolean };
  doneHref: string;
}

/** Mounted afresh for each file and each choice, so that it never shows an earlier one's result. */
function Preview({ draftId, options, doneHref }: PreviewProps): ReactNode {
  const [router, toast, importing] = [useRouter(), useToast(), useChange()];
  const [preview, setPreview] = useState<ApiResult<AccountImport>>();
  const path = `/drafts/${draftId}/account-import`;
  const previewPath = hrefWith(path, { ...options, createClients: String(options.createClients) }, {});

  useEffect(() => {
    void callApi<AccountImport>('GET', previewPath).then(setPreview);
  }, [previewPath]);

  function finish(answer: AccountImport): void {
    if (answer.status === 'rejected') {
      setPreview({ answer });
      return;
    }
    toast(`Imported ${countOf(answer.accounts.length, 'account')}.`);
    router.push(doneHref);
  }

  if (!preview) return <ProgressBar label="Trying the file" />;
  if (preview.failure) return <Notice tone="danger">{preview.failure.message}</Notice>;
  const { status, accounts, newClients, problems } = preview.answer;
  return (
    <>
      {status === 'rejected' ? (
        <Notice tone="danger" title="Nothing can be imported yet">
          Correct what is listed below, and choose the file again.
        </Notice>
      ) : (
        <Notice
          tone="success"
          title="Every row would be imported"
          action={
            <Button
              variant="primary"
              pending={importing.pending}
              onClick={() => importing.make(() => callApi<AccountImport>('POST', path, options), finish)}
            >
              Import {countOf(accounts.length, 'account')}
            </Button>
          }
        >
          This is a preview.{' '}
          {newClients.length > 0 &&
            `It would add ${countOf(newClients.length, 'client')}: ${newClients.join('; ')}.`}
        </Notice>
      )}
      {importing.failure && <Notice tone="danger">{importing.failure.message}</Notice>}
      {problems.length > 0 && (
        <Card flush title="Problems">
          <ProblemTable data={problems} count={problems.length} />
        </Card>
      )}
      {accounts.length > 0 && (
        <Card flush title="Accounts to add">
          <ImportedAccountTable data={accounts} count={accounts.length} />
        </Card>
      )}
    </>
  );
}

export function ImportForm({
  clientId,
  doneHref,
}: {
  clientId: string | undefined;
  doneHref: string;
}): ReactNode {
  const upload = useDraft(null);
  const [createClients, setCreateClients] = useState(false);
  return (
    <>
      <Card>
        <div className="grid grid-cols-1 gap-4">
          <FileDrop
            label="File of accounts"
            file={upload.file}
            error={upload.error}
            onChange={(file) => void upload.send(file)}
          />
          <UploadProgress {...upload} />
          {!clientId && (
            <Checkbox
              label="Add a client for each name that is new"
              hint="Otherwise a name that no client has is an error."
              checked={createClients}
              onChange={({ target }) => setCreateClients(target.checked)}
            />
          )}
        </div>
      </Card>
      {upload.draft && (
        <Preview
          key={`${upload.draft.id} ${String(createClients)}`}
          draftId={upload.draft.id}
          options={{ clientId, createClients }}
          doneHref={doneHref}
        />
      )}
    </>
  );
}
