import type { Mapping } from '@/lib/formats/issue-file/mapping';
import type { Row } from '@/lib/formats/table/row';
import { normalizeCode, type Structure } from '@/lib/formats/table/structure';
import type { DetectionHints } from './detection';
import { readAmounts } from './figures/amount-fit';
import { DateFitter } from './figures/date-fit';
import { doubtFigures } from './figures/figure-doubts';
import { patchOfFigures, placeFigures } from './figures/place-figures';
import { combine, type Doubt, type Finding } from './finding';
import type { OpenFile } from './open-file';
import { knownAccountsOf } from './plausibility';
import { applyPatch } from './questions';
import { doubtResult } from './result-doubts';
import { type Checks, findChecks } from './rows/find-checks';
import { findTotals } from './rows/find-totals';
import { doubtSkipped, findSkipRules } from './rows/skip-rules';
import { gatherTable, type Slot, type Table } from './table/table';
import { type Trial, tryMapping } from './trial';
import { findPayee } from './words/find-payee';
import { findTypes } from './words/find-types';
import { findOtherSlots } from './words/other-slots';

/** A mapping worked out from a file's contents alone. */
export interface Inference {
  mapping: Mapping;
  doubts: Doubt[];
  trial: Trial;
}

function findShape(
  table: Table,
  rows: readonly Row[],
  slots: readonly Slot[],
  codes: readonly Slot[],
): Partial<Finding> {
  const widths = rows.map((row) => table.widthOf([row]));
  const [narrowest, widest] = [Math.min(...widths), Math.max(...widths)];
  const { structure } = table;
  if (structure.fileType === 'fixed') {
    return structure.recordLengths.length === 0 && narrowest === widest
      ? { patch: { recordLengths: [widest] } }
      : {};
  }
  if (structure.fileType === 'excel' || table.namesRow || narrowest === widest) return {};
  const isExplained = slots.every((slot) => slot.from < narrowest || codes.includes(slot));
  const text = 'Some rows have more columns than others. Check that no payee or amount is split in two.';
  return { patch: { columnCount: widest }, doubts: isExplained ? [] : [{ id: 'uneven-rows', text }] };
}

function findAccountCode(
  slots: readonly Slot[],
  { knownAccountCodes = [] }: DetectionHints,
): Slot | undefined {
  const known = new Set(knownAccountCodes.map(normalizeCode));
  return slots.find(
    ({ values }) => !values.includes('') && values.some((text) => known.has(normalizeCode(text))),
  );
}

/** Without an account field, every row goes to the one account chosen at upload. */
function doubtSeveralAccounts(slots: readonly Slot[]): Doubt[] {
  const slot = slots.find(
    ({ name, values }) => name?.meaning === 'account' && name.strength === 3 && new Set(values).size > 1,
  );
  if (!slot) return [];
  const others = [{ label: 'Yes', patch: { fields: { accountCode: slot.at } } }];
  const text =
    'The checks seem to be drawn on several accounts. Are those the IDs that the bank has for them?';
  return [{ id: 'account-code', text, proposed: 'No: ask for one account at upload', others }];
}

function findFields(table: Table, checks: Checks, hints: DetectionHints, dates: DateFitter): Finding {
  const { rows, best } = checks;
  const places = placeFigures(best, table, rows);
  const figures = patchOfFigures(best, places, table);
  const others = findOtherSlots(table, rows, best, places);
  const accountCode = best.account ? undefined : findAccountCode(others.slots, hints);
  const slots = others.slots.filter((slot) => slot !== accountCode);
  const amountSlot = table.slot(places.amount ?? best.amount.slot, rows);
  const cents = readAmounts(amountSlot.values, figures.amountFormat ?? 'decimal');
  const types = findTypes(slots, { slot: amountSlot, cents }, dates);
  return combine(
    { patch: figures, doubts: others.doubts },
    {
      patch: { fields: { accountCode: accountCode?.at } },
      doubts: best.account ? [] : doubtSeveralAccounts(slots),
    },
    types,
    findPayee(slots.filter((slot) => !types.used.includes(slot))),
    findShape(table, rows, slots, types.used),
  );
}

/** Null when, divided in this way, the file has no rows with a check number and an amount. */
export async function inferMapping(
  file: OpenFile,
  structure: Structure,
  hints: DetectionHints,
): Promise<Inference | null> {
  const { today } = hints;
  const table = await gatherTable(file.whole, structure);
  const evidence = { dates: new DateFitter(today), knownAccounts: knownAccountsOf(hints) };
  const checks = findChecks(table, evidence);
  if (!checks) return null;
  const { patch, doubts } = combine(
    { doubts: doubtFigures(checks.best, checks.rivals, { table, rows: checks.rows, evidence, today }) },
    findFields(table, checks, hints, evidence.dates),
    findSkipRules(table, checks),
  );
  const mapping = applyPatch(structure, patch);
  if (!mapping) return null;
  const trial = await tryMapping(file.whole, mapping, today);
  const totals = trial.error
    ? null
    : await findTotals(mapping, trial, { source: file.whole, table, checks, today });
  doubts.push(
    ...(totals?.doubts ?? []),
    ...doubtSkipped(table, checks, totals?.rows ?? []),
    ...doubtResult(trial, mapping, table),
  );
  return { mapping: totals?.mapping ?? mapping, doubts, trial };
}
