import type { Actor } from '@/lib/access/actor';
import { hasDuty, maySomewhere } from '@/lib/access/authorize';
import { MAIN_CLIENT } from './sample-bank/clients';

export interface SampleFileOffer {
  id:
    | 'clean-run'
    | 'run-with-duplicates'
    | 'run-with-errors'
    | 'forgotten-run'
    | 'own-layout'
    | 'edi-run'
    | 'presentment'
    | 'ach-file';
  label: string;
  /** What uploading it will do. */
  promise: string;
  nextStep: string;
}

const ISSUE_FILES: readonly Omit<SampleFileOffer, 'nextStep'>[] = [
  {
    id: 'clean-run',
    label: 'A clean check run',
    promise: 'Loads, and is presented the next morning.',
  },
  {
    id: 'run-with-duplicates',
    label: 'A run with duplicates',
    promise: 'Loads, skipping two checks already on file.',
  },
  {
    id: 'run-with-errors',
    label: 'A run with errors',
    promise: 'Is rejected whole, with each fault listed by its line.',
  },
  {
    id: 'forgotten-run',
    label: 'The forgotten run',
    promise: 'Resolves the exceptions that it caused.',
  },
  {
    id: 'own-layout',
    label: 'A report in a layout of its own',
    promise: 'Fits no mapping yet. Its layout is worked out for you.',
  },
  {
    id: 'edi-run',
    label: 'A check run in EDI',
    promise: 'Loads as an X12 828, and is answered with a 997 and an 824.',
  },
];

const LOAD_IT = 'Upload it under Load presentment.';

const PRESENTMENT_FILES: readonly SampleFileOffer[] = [
  {
    id: 'presentment',
    label: 'An image cash letter',
    promise: 'Pays five checks, and opens two exceptions.',
    nextStep: LOAD_IT,
  },
  {
    id: 'ach-file',
    label: 'A NACHA file',
    promise: 'Posts a debit and a credit, and opens two exceptions.',
    nextStep: LOAD_IT,
  },
];

/** A visitor is offered only what they could go on to upload. */
export function sampleFilesFor(visitor: Actor): SampleFileOffer[] {
  const forClient = visitor.clientId === null ? `, for ${MAIN_CLIENT.name}` : '';
  const nextStep = `Upload it under Submit a file${forClient}.`;
  return [
    ...(maySomewhere(visitor, 'upload') ? ISSUE_FILES.map((file) => ({ ...file, nextStep })) : []),
    ...(hasDuty(visitor, 'load_presentment') ? PRESENTMENT_FILES : []),
  ];
}
