'use client';

import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { callApi } from '@/components/api/call-api';
import { messageBeyond, useChange } from '@/components/api/use-change';
import { useDraft } from '@/components/files/use-draft';
import { hrefWith } from '@/components/page/href-with';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { Notice } from '@/components/ui/notice';
import { Steps } from '@/components/ui/steps';
import { useToast } from '@/components/ui/toaster';
import type { DraftView } from '@/lib/drafts/draft-view';
import type { Detection } from '@/lib/formats/issue-file/detect/detection';
import type { Mapping } from '@/lib/formats/issue-file/mapping';
import type { MappingView } from '@/lib/mappings/mapping-view';
import { type Editor, EditorContext } from './editor';
import { FieldsStep } from './fields-step';
import { PreviewCard } from './preview-card';
import { type Answers, Questions } from './questions';
import { DetectionNotice, MappingSummary } from './review-step';
import { sampleColumns } from './sample-columns';
import { SampleStep } from './sample-step';
import { StructureStep } from './structure-step';
import { useDetection } from './use-detection';
import { usePreview } from './use-preview';
import { BLANK_MAPPING, errorsOf, toDefinition, withChanges } from './working-mapping';

const STEPS = ['Upload', 'Structure', 'Fields', 'Review and save'];
const [SAMPLE, STRUCTURE, FIELDS, REVIEW] = [0, 1, 2, 3];

const STRUCTURE_PATHS = /^(delimiter|columnCount|recordLengths|sheet|skip|detailWhen)/;

export interface WizardProps {
  /** The mapping to edit. Without one, a new mapping is made. */
  saved?: Pick<MappingView, 'id' | 'version' | 'assigned'>;
  /** What to start from, for an edit or a copy. Without it, the sample's layout is worked out. */
  start?: { name: string; definition: Mapping };
  /** A file that was on its way in when its mapping was found to be missing. */
  draft: DraftView | null;
  /** From the bank: whose mapping this is to be. */
  clientId?: string;
  /** True when the mapping is, or will be, the bank's own. */
  isBanks: boolean;
  /** For a caller that decides where the page goes next. */
  onSaved?: (mappingId: string, sampleId: string | undefined) => void;
}

export function Wizard({ saved, start, draft, clientId, isBanks, onSaved }: WizardProps): ReactNode {
  const [router, toast, saving, sample] = [useRouter(), useToast(), useChange(), useDraft(draft)];
  const [step, setStep] = useState(SAMPLE);
  const [name, setName] = useState(start?.name ?? '');
  const [mapping, setMapping] = useState(withChanges(BLANK_MAPPING, start?.definition ?? {}));
  const [found, setFound] = useState<(Detection & { draftId?: string }) | null>(null);
  const [answers, setAnswers] = useState<Answers>({});
  const [insist, setInsist] = useState(false);

  const [definition, errors] = [toDefinition(mapping), errorsOf(mapping)];
  const live = usePreview(step === SAMPLE ? undefined : sample.draft?.id, definition);
  const isNewSample =
    step === SAMPLE && !start && !sample.draft?.layout && found?.draftId !== sample.draft?.id;
  const detecting = useDetection(isNewSample ? sample.draft?.id : undefined, clientId, adopt);
  // To go on meanwhile would leave the sample's layout unread, and the person to map it by hand.
  const awaitsSample = sample.sentBytes !== null || detecting.pending;
  const questions = found?.mapping ? found.questions : [];
  const editor: Editor = {
    mapping,
    change: (changes) => setMapping({ ...mapping, ...changes }),
    errorAt: (path) => Object.entries(errors).find(([at]) => `${at}.`.startsWith(`${path}.`))?.[1],
    preview: live.preview,
    columns: sampleColumns(mapping, live.preview),
  };

  function adopt(detection: Detection): void {
    setFound({ ...detection, draftId: sample.draft?.id });
    setMapping(withChanges(BLANK_MAPPING, detection.mapping ?? {}));
    setAnswers({});
    setStep(detection.mapping ? REVIEW : STRUCTURE);
  }

  function save(): void {
    setInsist(true);
    const [faulty] = Object.keys(errors);
    if (faulty !== undefined) {
      setStep(STRUCTURE_PATHS.test(faulty) ? STRUCTURE : FIELDS);
      return;
    }
    if (questions.some(({ id }) => answers[id] === undefined)) return;
    saving.make<MappingView>(
      () =>
        saved
          ? callApi('PATCH', `/mappings/${saved.id}`, { name, definition, version: saved.version })
          : callApi('POST', '/mappings', { name, definition, clientId }),
      ({ id }) => {
        toast(`Saved “${name}”.`);
        if (onSaved) onSaved(id, sample.draft?.id);
        else
          router.push(
            draft
              ? hrefWith('/issue-files/new', { clientId, draft: sample.draft?.id, mapping: id }, {})
              : '/mappings',
          );
      },
    );
  }

  const failure = messageBeyond(['name'], saving.failure);
  return (
    <EditorContext value={editor}>
      <Steps steps={STEPS} currentIndex={step} onSelect={awaitsSample ? undefined : setStep} />
      {found && step === (found.mapping ? REVIEW : STRUCTURE) && <DetectionNotice detection={found} />}
      <Card title={STEPS[step]} className="roomy:**:scroll-mb-72">
        <div className="grid grid-cols-1 gap-4">
          {step === SAMPLE && <SampleStep sample={sample} detecting={detecting} />}
          {step === STRUCTURE && (
            <StructureStep
              fileTypeIsFixed={saved?.assigned ?? false}
              mayHoldPaidItems={isBanks && !saved?.assigned}
            />
          )}
          {step === FIELDS && <FieldsStep />}
          {step === REVIEW && (
            <>
              {questions.length > 0 && (
                <Questions questions={questions} answers={answers} onAnswer={setAnswers} insist={insist} />
              )}
              <MappingSummary />
              <Field
                label="Mapping name"
                hint="Such as the program that writes the file."
                error={saving.failure?.fields.name}
                className="max-w-md"
              >
                <Input value={name} onChange={({ target }) => setName(target.value)} />
              </Field>
              {failure && <Notice tone="danger">{failure}</Notice>}
            </>
          )}
          <div className="flex flex-wrap gap-2 border-t pt-4">
            {step > SAMPLE && <Button onClick={() => setStep(step - 1)}>Back</Button>}
            {step < REVIEW ? (
              <Button
                variant={step === SAMPLE && !sample.draft ? 'secondary' : 'primary'}
                disabled={awaitsSample}
                onClick={() => setStep(step + 1)}
              >
                {step === SAMPLE && !sample.draft ? 'Go on without a sample' : 'Next'}
              </Button>
            ) : (
              <Button variant="primary" pending={saving.pending} onClick={save}>
                {draft ? 'Save and go back to the file' : 'Save mapping'}
              </Button>
            )}
          </div>
        </div>
      </Card>
      {step > SAMPLE && sample.draft && (
        <PreviewCard live={live} raw={step === STRUCTURE} docked={step < REVIEW} />
      )}
    </EditorContext>
  );
}
