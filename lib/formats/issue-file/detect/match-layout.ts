import { TABLE_LAYOUTS, type Layout, STANDARD_LAYOUT } from '@/lib/formats/issue-file/layouts';
import type { Mapping } from '@/lib/formats/issue-file/mapping';
import type { IssueRecord } from '@/lib/formats/issue-file/record';
import type { Detection, DetectionHints } from './detection';
import type { Inference } from './infer-mapping';
import type { OpenFile } from './open-file';
import { isPlausible } from './plausibility';
import { toChoices, toQuestions } from './questions';
import { screenMapping, type Trial, tryMapping } from './trial';

const COMPARED = ['line', 'account', 'serial', 'amountCents', 'issueDate', 'payee', 'type'] as const;
/** A fixed-width layout of the very same length, that gives the same checks, settles where things are. */
const SETTLED_BY_LAYOUT = [
  'figures',
  'account',
  'code-or-name',
  'unexplained-code',
  'after-payee',
  'type-code-S',
];

interface Match {
  layout: Layout;
  trial: Trial;
}

function agree(
  one: readonly IssueRecord[],
  other: readonly IssueRecord[],
  keys: readonly (keyof IssueRecord)[],
): boolean {
  return one
    .slice(0, other.length)
    .every((record, index) => keys.every((key) => record[key] === other[index]?.[key]));
}

/** A mapping reads lines that are shorter than its own, but such a file is seldom in that layout. */
function hasSameLength(layout: Mapping, inferred: Mapping): boolean {
  if (layout.fileType !== 'fixed' || inferred.fileType !== 'fixed') return false;
  return inferred.recordLengths.some((length) => layout.recordLengths.includes(length));
}

async function findMatches(
  file: OpenFile,
  inferred: Mapping | undefined,
  hints: DetectionHints,
): Promise<Match[]> {
  const matches: Match[] = [];
  for (const layout of TABLE_LAYOUTS) {
    if (inferred && layout !== STANDARD_LAYOUT && layout.mapping.fileType !== inferred.fileType) continue;
    const trial = await screenMapping(file, layout.mapping, hints.today);
    if (isPlausible(trial, layout.mapping, hints)) matches.push({ layout, trial });
  }
  // The layout that reads the most of each row, without passing any over, is the likeliest.
  const merit = ({ layout, trial }: Match): number =>
    (inferred && hasSameLength(layout.mapping, inferred) ? 4 : 0) +
    (trial.warnings.length > 0 ? 0 : 2) +
    (trial.records.some(({ payee }) => payee) ? 1 : 0);
  return matches.sort((one, other) => merit(other) - merit(one));
}

function asInferred({ mapping, doubts }: Inference): Detection {
  const questions = toQuestions(doubts, mapping);
  return { mapping, layout: null, confident: questions.length === 0, questions };
}

/** Null if the layout would lose something: control totals, or a choice that only the inferred mapping offers. */
async function asLayout(
  file: OpenFile,
  { layout }: Match,
  inference: Inference,
  hints: DetectionHints,
): Promise<Detection | null> {
  const { id, mapping } = layout;
  const isExact = hasSameLength(mapping, inference.mapping);
  if (
    inference.mapping.totals.source !== 'none' ||
    (mapping.fileType === 'fixed' && !isExact && hasLength(inference.mapping))
  )
    return null;
  const { error, tally, records, warnings } = await tryMapping(file.whole, mapping, hints.today);
  const isSame =
    JSON.stringify(tally) === JSON.stringify(inference.trial.tally) &&
    agree(records, inference.trial.records, COMPARED);
  if (error || !isSame || warnings.length > inference.trial.warnings.length) return null;
  const doubts = inference.doubts.filter((doubt) => !(isExact && SETTLED_BY_LAYOUT.includes(doubt.id)));
  const questions = toQuestions(doubts, mapping);
  const offered = toQuestions(doubts, inference.mapping);
  if (questions.some(({ choices }, index) => choices.length < (offered[index]?.choices.length ?? 0)))
    return null;
  return { mapping, layout: id, confident: questions.length === 0, questions };
}

function hasLength(mapping: Mapping): boolean {
  return mapping.fileType === 'fixed' && mapping.recordLengths.length > 0;
}

function askLayout(
  layout: Layout,
  choices: Detection['questions'][number]['choices'],
): Detection['questions'][number] {
  return { id: 'layout', text: `Is this file in the ${layout.name} layout?`, choices };
}

/** Prefers a built-in layout that gives the same checks as the file's own evidence, and asks when they differ. */
export async function matchLayout(
  file: OpenFile,
  inference: Inference | null,
  hints: DetectionHints,
): Promise<Detection | null> {
  const matches = await findMatches(file, inference?.mapping, hints);
  if (inference && !inference.trial.error) {
    const agreeing = matches.filter(({ trial }) => agree(trial.records, inference.trial.records, COMPARED));
    for (const match of agreeing) {
      const detection = await asLayout(file, match, inference, hints);
      if (detection) return detection;
    }
    if (agreeing.length > 0) return asInferred(inference);
  }
  const [match] = matches;
  if (!match) return inference && asInferred(inference);
  const { layout, trial } = match;
  const asked = { mapping: layout.mapping, layout: layout.id, confident: false };
  // Inference expects one kind of record, and a layout that accounts for several kinds knows better.
  const knowsEveryRow =
    layout.mapping.skipWhen.length > 0 &&
    trial.warnings.length === 0 &&
    trial.records.length < (inference?.trial.records.length ?? 0);
  if (!inference || inference.trial.error || knowsEveryRow)
    return { ...asked, questions: [askLayout(layout, [])] };

  const inferred = asInferred(inference);
  const { records } = inference.trial;
  const keepsPayee =
    trial.records.some(({ payee }) => payee) ||
    inference.doubts.some(({ id }) => id === 'payee') ||
    !records.some(({ payee }) => payee);
  const keepsTypes =
    agree(trial.records, records, ['type']) || trial.records.some(({ type }) => type !== 'issue');
  const hasCodes = layout.mapping.fields.action !== undefined || layout.mapping.detailWhen.length > 0;
  const isDistinctive = hasSameLength(layout.mapping, inference.mapping) || hasCodes;
  // A layout that parses only by missing a void, or a payee in a line of another length, is no rival.
  const isRival = keepsTypes && (keepsPayee || hasSameLength(layout.mapping, inference.mapping));
  if (!isRival || layout.mapping.fileType !== inference.mapping.fileType) return inferred;
  const yes = { label: 'Yes', mapping: layout.mapping };
  const no = { label: 'No: use the layout worked out from the file', mapping: inference.mapping };
  if (isDistinctive && keepsPayee && !inferred.confident)
    return { ...asked, questions: [askLayout(layout, toChoices([yes, no]))] };
  return {
    ...inferred,
    confident: false,
    questions: [askLayout(layout, toChoices([no, yes])), ...inferred.questions],
  };
}
