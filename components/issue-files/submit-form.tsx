'use client';

import { type ReactNode, useState } from 'react';
import { ProgressCard } from '@/components/files/progress-card';
import { UploadProgress } from '@/components/files/upload-progress';
import { useDraft } from '@/components/files/use-draft';
import { choiceKey } from '@/components/mappings/choice-key';
import { hrefWith } from '@/components/page/href-with';
import { Card } from '@/components/ui/card';
import { Field } from '@/components/ui/field';
import { FileDrop } from '@/components/ui/file-drop';
import { Notice } from '@/components/ui/notice';
import { ProgressBar } from '@/components/ui/progress-bar';
import { Select } from '@/components/ui/select';
import type { AccountChoice } from '@/lib/clients/account-choices';
import { invariant } from '@/lib/core/errors';
import type { DraftView } from '@/lib/drafts/draft-view';
import type { UploadNeeds } from '@/lib/formats/issue-file/mapping';
import type { MappingChoice } from '@/lib/mappings/find-mapping';
import { type TrialOnly, TrialResult } from './trial-result';
import { NOTHING_TYPED, readOptions, UploadOptions } from './upload-options';
import { useTrial } from './use-trial';

interface Format {
  choice: MappingChoice;
  name: string;
  needs: UploadNeeds;
}

interface SubmitFormProps {
  /** From the bank: whose file this is. */
  clientId: string | undefined;
  accounts: readonly AccountChoice[];
  formats: readonly Format[];
  initialFormat: string | undefined;
  initialDraft: DraftView | null;
  mayAddMappings: boolean;
  trialOnly?: TrialOnly;
}

function FormatOptions({ label, formats }: { label: string; formats: readonly Format[] }): ReactNode {
  if (formats.length === 0) return null;
  return (
    <optgroup label={label}>
      {formats.map(({ choice, name }) => (
        <option key={choiceKey(choice)} value={choiceKey(choice)}>
          {name}
        </option>
      ))}
    </optgroup>
  );
}

/** A chosen file is tried at once, and again whenever an option changes. Only the last button loads it. */
export function SubmitForm({
  clientId,
  accounts,
  formats,
  initialFormat,
  initialDraft,
  mayAddMappings,
  trialOnly,
}: SubmitFormProps): ReactNode {
  const upload = useDraft(initialDraft);
  const [chosen, setChosen] = useState<{ key: string | undefined; draftId?: string }>({ key: initialFormat });
  const setFormatKey = (key: string | undefined): void => setChosen({ key, draftId: upload.draft?.id });
  // A file that names its own layout overrides whatever was chosen before it came.
  const ownLayout = chosen.draftId === upload.draft?.id ? null : upload.draft?.layout;
  const formatKey = ownLayout ? choiceKey({ layout: ownLayout }) : chosen.key;
  const [typed, setTyped] = useState(NOTHING_TYPED);
  const format = formats.find(({ choice }) => choiceKey(choice) === formatKey) ?? formats[0];
  invariant(format, 'the built-in layouts are always offered');

  const { options, errors } = readOptions(typed, format.needs);
  const submission = options && { ...options, ...format.choice, clientId };
  const { draft, failure } = useTrial(upload.draft?.id, submission);
  const trial = draft?.trial;

  return (
    <>
      <Card>
        <div className="grid grid-cols-1 gap-x-6 gap-y-4 lg:grid-cols-2">
          <div className="grid grid-cols-1 content-start gap-4">
            <FileDrop
              label="Issued check file"
              file={upload.file}
              error={upload.error}
              onChange={(file) => void upload.send(file)}
            />
            <UploadProgress {...upload} />
          </div>
          <div className="grid grid-cols-1 content-start gap-x-4 gap-y-3 sm:grid-cols-2">
            <Field label="File format" className="sm:col-span-2">
              <Select value={choiceKey(format.choice)} onChange={({ target }) => setFormatKey(target.value)}>
                <FormatOptions
                  label="Saved mappings"
                  formats={formats.filter(({ choice }) => choice.mappingId)}
                />
                <FormatOptions
                  label="Built-in layouts"
                  formats={formats.filter(({ choice }) => choice.layout)}
                />
              </Select>
            </Field>
            <UploadOptions
              typed={typed}
              onChange={setTyped}
              needs={format.needs}
              errors={errors}
              accounts={accounts}
            />
          </div>
        </div>
      </Card>
      {upload.draft && !submission && (
        <Notice>Fill in the details above to see what this file would do.</Notice>
      )}
      {upload.draft && submission && !draft && !failure && (
        <Card>
          <ProgressBar label="Trying the file" />
        </Card>
      )}
      {draft?.progress && (
        <ProgressCard
          progress={draft.progress}
          sizeBytes={draft.sizeBytes}
          applying="Comparing with your checks"
        />
      )}
      {failure && <Notice tone="danger">{failure.message}</Notice>}
      {trial && 'failure' in trial && <Notice tone="danger">{trial.failure}</Notice>}
      {trial && 'file' in trial && submission && (
        <TrialResult
          {...trial}
          submission={submission}
          trialOnly={trialOnly}
          onChooseMapping={(choice) => setFormatKey(choiceKey(choice))}
          wizardHref={
            mayAddMappings
              ? (trialOnly?.wizardHref(draft.id) ??
                hrefWith('/mappings/new', { clientId, draft: draft.id }, {}))
              : null
          }
        />
      )}
    </>
  );
}
