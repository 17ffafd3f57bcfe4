import { STANDARD_LAYOUT, X12_LAYOUT } from '@/lib/formats/issue-file/layouts';
import type { ByteSource } from '@/lib/formats/source';
import type { Structure } from '@/lib/formats/table/structure';
import { UnreadableFile } from '@/lib/formats/unreadable-file';
import { isX12 } from '@/lib/formats/x12/recognize';
import type { Detection, DetectionHints } from './detection';
import { type Inference, inferMapping } from './infer-mapping';
import { matchLayout } from './match-layout';
import { type OpenFile, openFile } from './open-file';
import { applyPatch, toChoices } from './questions';
import { isStandardFile } from './standard-file';
import { bestOf } from './table/shapes';
import { proposeStructures } from './table/structures';
import { gatherTable } from './table/table';

const NAMED_FIELDS = ['account', 'serial', 'amount', 'issueDate', 'payee'] as const;

function unsettled(mapping: Detection['mapping'], id: string, text: string): Detection {
  return { mapping, layout: null, confident: false, questions: [{ id, text, choices: [] }] };
}

/** A start for a person, who must then say where the fields are. Column names help even without any rows. */
async function startFrom(file: OpenFile, structure: Structure): Promise<Detection> {
  const table = await gatherTable(file.opening, structure);
  const named = NAMED_FIELDS.map((field) => {
    const from = table.names.findIndex(({ meaning }) => meaning === field);
    return [field, from < 0 ? undefined : table.locate({ from, to: from + 1 })] as const;
  });
  const hasHeader = table.namesRow !== null;
  const [serial, amount] = [0, 1].map((from) => table.locate({ from, to: from + 1 }));
  const mapping =
    applyPatch(structure, { hasHeader, fields: Object.fromEntries(named) }) ??
    applyPatch(structure, { hasHeader, fields: { serial, amount } });
  return unsettled(
    mapping,
    'fields',
    'No rows with a check number and an amount were found. Say where each field is.',
  );
}

function isSound({ trial, mapping, doubts }: Inference): boolean {
  return (
    !trial.error && mapping.fields.issueDate !== undefined && !doubts.some(({ id }) => id === 'uneven-rows')
  );
}

function merit(inference: Inference): number {
  return (isSound(inference) ? 100 : 0) + (inference.trial.error ? 0 : 50) - inference.doubts.length;
}

/** Only one sheet is read, so a second that also holds checks is always asked about. */
function askSheet(detection: Detection, chosen: Inference, inferences: readonly Inference[]): Detection {
  const readings = [chosen, ...inferences.filter((other) => other !== chosen)].flatMap(({ mapping }) =>
    mapping.fileType === 'excel' ? [{ label: String(mapping.sheet), mapping }] : [],
  );
  if (readings.length < 2) return detection;
  const question = { id: 'sheet', text: 'Which sheet holds the checks?', choices: toChoices(readings) };
  return { ...detection, confident: false, questions: [question, ...detection.questions] };
}

async function detect(file: OpenFile, hints: DetectionHints): Promise<Detection> {
  if (!('sheets' in file.opening) && (await isX12(file.opening))) {
    return { mapping: null, layout: X12_LAYOUT.id, confident: true, questions: [] };
  }
  if (await isStandardFile(file, hints.today)) {
    return { mapping: STANDARD_LAYOUT.mapping, layout: STANDARD_LAYOUT.id, confident: true, questions: [] };
  }
  const structures = await proposeStructures(file.opening);
  const inferences: Inference[] = [];
  for (const structure of structures) {
    const inference = await inferMapping(file, structure, hints);
    if (inference) inferences.push(inference);
    if (inference && isSound(inference) && structure.fileType !== 'excel') break;
  }
  const best = bestOf(inferences, merit) ?? null;
  const detection = await matchLayout(file, best, hints);
  if (detection) return best ? askSheet(detection, best, inferences) : detection;
  return structures[0]
    ? startFrom(file, structures[0])
    : unsettled(null, 'file', 'The file is empty. Choose one with checks in it.');
}

/** Proposes a mapping from the file alone. Bad input ends in a question, and only a failure of the source throws. */
export async function detectMapping(source: ByteSource, hints: DetectionHints): Promise<Detection> {
  try {
    return await detect(await openFile(source), hints);
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    return unsettled(null, 'file', error.message);
  }
}
