import { readFile } from 'node:fs/promises';
import { z } from 'zod';
import type { CalendarDate } from '@/lib/core/dates';
import { detectMapping } from '@/lib/formats/issue-file/detect/detect-mapping';
import type { Question } from '@/lib/formats/issue-file/detect/detection';
import { type IssueFormat, issueFormatSchema } from '@/lib/formats/issue-file/issue-format';
import { findLayout, STANDARD_LAYOUT, X12_LAYOUT } from '@/lib/formats/issue-file/layouts';
import type { Mapping } from '@/lib/formats/issue-file/mapping';
import { hasHeaderOfMapping, readInFormat } from '@/lib/formats/issue-file/read-issue-file';
import type { IssueRecord } from '@/lib/formats/issue-file/record';
import { isPresentmentCsv } from '@/lib/formats/presented/read-paid-items';
import {
  type PresentmentKind,
  readPresentedFile,
  recognizePresentment,
} from '@/lib/formats/presented/read-presented-file';
import type { Batch, ByteSource } from '@/lib/formats/source';
import { isX12 } from '@/lib/formats/x12/recognize';
import { type ListedRecord, listPresented } from './list-presented';

export interface InspectOptions {
  layout?: string;
  mapping?: string;
  account?: string;
  issueDate?: CalendarDate;
  json?: true;
}

export type WrongUsage = (message: string) => never;
export type AnyRecord = IssueRecord | ListedRecord;

/** How a file is to be read. All but the batches is printed as it stands. */
export interface Reading {
  kind: 'issues' | PresentmentKind;
  layout: string | null;
  confident: boolean;
  /** These two come with a layout that was worked out from the file. */
  mapping?: IssueFormat | null;
  questions?: Question[];
  batches: AsyncIterable<Batch<AnyRecord>> | Batch<AnyRecord>[];
}

const ISSUED_OR_PRESENTED: Question = {
  id: 'kind',
  text: 'The file has both an issue date and a posted date. Check that it lists issued checks, and not presented ones.',
  choices: [],
};

async function loadMapping(path: string, wrongUsage: WrongUsage): Promise<IssueFormat> {
  let json: unknown;
  try {
    json = JSON.parse(new TextDecoder().decode(await readFile(path)));
  } catch (error) {
    wrongUsage(`cannot read the mapping: ${error instanceof Error ? error.message : path}`);
  }
  const parsed = issueFormatSchema.safeParse(json);
  return parsed.success
    ? parsed.data
    : wrongUsage(`the mapping is not valid\n${z.prettifyError(parsed.error)}`);
}

/** A mapping that requires totals at upload is read without them: showing them is what inspecting is for. */
function withoutUploadTotals(mapping: IssueFormat): IssueFormat {
  return mapping.fileType !== 'x12' && mapping.totals.source === 'upload'
    ? { ...mapping, totals: { source: 'none' } }
    : mapping;
}

export async function chooseReading(
  source: ByteSource,
  { layout, mapping, account, issueDate }: InspectOptions,
  today: CalendarDate,
  wrongUsage: WrongUsage,
): Promise<Reading> {
  const asIssues = (chosen: IssueFormat, id: string | null): Reading => ({
    kind: 'issues',
    layout: id,
    confident: true,
    batches: readInFormat(source, withoutUploadTotals(chosen), { today, account, issueDate }),
  });
  const asPresented = (kind: PresentmentKind, chosen?: Mapping): Reading => ({
    kind,
    layout: null,
    confident: true,
    batches: listPresented(readPresentedFile(source, { today, mapping: chosen })),
  });
  const kind = await recognizePresentment(source);
  if (mapping !== undefined) {
    const loaded = await loadMapping(mapping, wrongUsage);
    return loaded.fileType === 'x12' || loaded.holds === 'issues'
      ? asIssues(loaded, null)
      : asPresented(kind, loaded);
  }
  if (layout !== undefined) {
    const found =
      findLayout(layout) ?? wrongUsage(`there is no layout "${layout}"; "positive-pay layouts" lists them`);
    return asIssues(found.mapping, found.id);
  }

  if (await isX12(source)) {
    return { ...asIssues(X12_LAYOUT.mapping, X12_LAYOUT.id), mapping: X12_LAYOUT.mapping, questions: [] };
  }
  if (kind !== 'presented') return asPresented(kind);

  // A header with both an issue date and a posted date could be either, so it settles nothing.
  const isPresented = await isPresentmentCsv(source);
  const isStandard = isPresented && (await hasHeaderOfMapping(source, STANDARD_LAYOUT.mapping));
  if (isPresented && !isStandard) return asPresented(kind);
  const detection = await detectMapping(source, { today, knownAccounts: account ? [account] : [] });
  const questions = [...(isPresented ? [ISSUED_OR_PRESENTED] : []), ...detection.questions];
  const found = { confident: questions.length === 0, mapping: detection.mapping, questions };
  if (detection.mapping) return { ...asIssues(detection.mapping, detection.layout), ...found };
  // Any reader says what is wrong with a file that is not a table at all.
  return { ...asIssues(STANDARD_LAYOUT.mapping, null), ...found };
}
