import type { CalendarDate } from '@/lib/core/dates';
import type { Doubt, Patch } from '@/lib/formats/issue-file/detect/finding';
import { applyPatch } from '@/lib/formats/issue-file/detect/questions';
import { isEmptyFigure, isFigure } from '@/lib/formats/issue-file/detect/table/shapes';
import type { Table } from '@/lib/formats/issue-file/detect/table/table';
import { type Tally, tallyOf, type Trial, tryMapping } from '@/lib/formats/issue-file/detect/trial';
import type { Mapping } from '@/lib/formats/issue-file/mapping';
import type { TableSource } from '@/lib/formats/table/open-rows';
import type { Row } from '@/lib/formats/table/row';
import type { Checks } from './find-checks';
import { locateTotals } from './locate-totals';
import { findMarker } from './marker';

const MOST_TRIALS = 4;

interface Proposal {
  patch: Patch;
  /** Every row that the proposal takes for totals. */
  rows: Row[];
  hasAmount: boolean;
}

export interface Totals {
  mapping: Mapping;
  rows: Row[];
  doubts: Doubt[];
}

interface Context {
  source: TableSource;
  table: Table;
  checks: Checks;
  today: CalendarDate;
}

function propose(row: Row, mapping: Mapping, trial: Trial, { table, checks }: Context): Proposal[] {
  const source = row.line < (checks.rows[0]?.line ?? 0) ? 'header' : 'trailer';
  const marker = findMarker(table, row, checks.rows);
  if (!marker && row !== table.rows.at(source === 'header' ? 0 : -1)) return [];
  const rows = marker ? table.rows.filter(marker.marks) : [row];
  if (row !== rows[0]) return [];
  const sectionEnd = rows[source === 'header' ? 1 : 0]?.line ?? Infinity;
  const tally: Tally =
    rows.length === 1 ? trial.tally : tallyOf(trial.records.filter(({ line }) => line < sectionEnd));
  return [true, false].flatMap((includeVoids) => {
    const count = tally.count - (includeVoids ? 0 : tally.voidCount);
    const cents = tally.totalCents - (includeVoids ? 0 : tally.voidCents);
    const found = locateTotals(table, row, count, cents, mapping.amountFormat);
    if (!found.amount && (!found.count || source === 'header')) return [];
    const totals = {
      source,
      includeVoids,
      when: marker ? [marker.condition] : [],
      count: found.count && table.locate(found.count),
      amount: found.amount && table.locate(found.amount),
      amountFormat: found.amount?.format ?? null,
    } as const;
    const skipWhen = [...mapping.skipWhen].filter(
      (each) => JSON.stringify(each) !== JSON.stringify(marker?.condition),
    );
    const reach = Math.max(found.amount?.to ?? 0, found.count?.to ?? 0);
    const lengths = mapping.fileType === 'fixed' ? mapping.recordLengths : [];
    const isPastRecord = lengths.length > 0 && reach > Math.max(...lengths);
    const patch = {
      totals,
      skipWhen,
      ...(isPastRecord ? { recordLengths: [...lengths, table.widthOf([row])] } : {}),
    };
    return [{ patch, rows, hasAmount: found.amount !== undefined }];
  });
}

/** A trailer's figures, less those that it repeats from the checks, such as the account, and its nines. */
function hasOwnFigures(row: Row, count: number, { table, checks }: Context): boolean {
  if (table.namesRow) {
    const text = table.textAt(row, checks.best.amount.slot);
    const isAlone = checks.others.every((other) => other.row === row || !other.cents);
    return isAlone && isFigure(text) && !isEmptyFigure(text) && !/^\W*[-(]/.test(text);
  }
  const account = String(checks.best.account?.fits.account?.parsed[0] ?? ' ');
  const figures = table.isFixed ? row.cells : row.cells.filter((cell) => isFigure(cell.trim()));
  const rest = figures
    .join(' ')
    .replace(account, ' ')
    .replace(/9{4,}|[.,]/g, '');
  return (rest.match(/[1-9]\d{3,}/g) ?? []).some((digits) => Number(digits) !== count);
}

/** Adds the file's own control totals to a mapping that reads it, once they are seen to agree. */
export async function findTotals(mapping: Mapping, trial: Trial, context: Context): Promise<Totals> {
  const { source, table, checks, today } = context;
  const others = checks.others.map(({ row }) => row).filter(({ line }) => line > (table.namesRow?.line ?? 0));
  const candidates = [...new Set([...others.slice(0, 4), ...others.slice(-3)])].reverse();
  const weigh = ({ patch, hasAmount }: Proposal): number =>
    (hasAmount ? 2 : 0) + (patch.totals?.count ? 1 : 0);
  const proposals = candidates.flatMap((row) => propose(row, mapping, trial, context));
  let accepted: (Proposal & { mapping: Mapping }) | undefined;
  for (const proposal of proposals.sort((one, other) => weigh(other) - weigh(one)).slice(0, MOST_TRIALS)) {
    const withTotals = applyPatch(mapping, proposal.patch);
    if (!withTotals) continue;
    const { error, tally } = await tryMapping(source, withTotals, today);
    if (error || tally.count !== trial.tally.count) continue;
    accepted = { ...proposal, mapping: withTotals };
    break;
  }
  const lastLine = checks.rows.at(-1)?.line ?? 0;
  const trailer = others.find((row) => row.line > lastLine && hasOwnFigures(row, trial.tally.count, context));
  const text = `Line ${trailer?.line ?? 0} looks like a total, but the checks do not add up to it. Check that the file is complete and the amounts are right.`;
  return {
    mapping: accepted?.mapping ?? mapping,
    rows: accepted?.rows ?? [],
    doubts: trailer && !accepted?.hasAmount ? [{ id: 'totals', text }] : [],
  };
}
