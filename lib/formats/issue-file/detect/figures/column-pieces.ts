import { withoutLeadingZeros } from '@/lib/core/identifiers';
import { isFigure, shareOf } from '@/lib/formats/issue-file/detect/table/shapes';
import type { Slot, Table } from '@/lib/formats/issue-file/detect/table/table';
import type { Row } from '@/lib/formats/table/row';
import { fitAmounts } from './amount-fit';
import { fitAccounts, fitSerials, serialLengthBits } from './identifier-fit';
import {
  type Evidence,
  fileDateBits,
  type Fits,
  fitsMost,
  type Piece,
  type Role,
  ROLES,
  unusedBits,
} from './piece';

const BITS_PER_STRENGTH = 8;
const MISNAMED_BITS = 16;

/** Two columns that both fit a role cost the same either way round. This tips it to the more typical. */
function leaningBits(role: Role, { values, from }: Slot, fits: Fits): number {
  const order = from / 100 + fileDateBits(role, values);
  if (role !== 'serial' || !fits.serial) return order;
  const first = String(fits.serial.parsed.find((serial) => serial !== null) ?? '');
  const hasCents = shareOf(values, (text) => /[.,]\d\d?$/.test(text)) > 0.5;
  return (
    order + serialLengthBits(first) + Math.min(4, fits.serial.bits / values.length / 3) + (hasCents ? 8 : 0)
  );
}

function piecesOf(slot: Slot, table: Table, { dates, knownAccounts }: Evidence): Piece[] {
  const { values, name } = slot;
  const fits: Fits = {
    account: fitAccounts(values, knownAccounts),
    serial: fitSerials(values),
    amount: fitAmounts(values, table.structure.fileType),
    issueDate: dates.fit(values),
  };
  const unused = unusedBits(values, fits);
  const isLedgerAccount = values.every(
    (text) => text.length < 7 && !knownAccounts.has(withoutLeadingZeros(text)),
  );
  const pieces = ROLES.flatMap((role): Piece[] => {
    const fit = fits[role];
    const isNamed = name?.meaning === role && !(role === 'account' && name.strength < 3 && isLedgerAccount);
    if (!fit || !(isNamed ? fit.parsed.some((value) => value !== null) : fitsMost(fit))) return [];
    // A name outweighs odd values, but `Account` and `Reference` often head something else.
    const isTrusted = isNamed && name.strength >= (role === 'account' ? 3 : 2);
    const bits = (isTrusted ? Math.min(fit.bits, unused - 8) : fit.bits) + leaningBits(role, slot, fits);
    if (isNamed) return [{ slot, role, bits: bits - BITS_PER_STRENGTH * name.strength, fits }];
    return [{ slot, role, bits: bits + (name?.meaning ? MISNAMED_BITS : 0), fits }];
  });
  return [{ slot, role: null, bits: unused, fits }, ...pieces];
}

/** Every way to read each column that holds figures. */
export function columnPieces(table: Table, rows: readonly Row[], evidence: Evidence): Piece[] {
  const slots = table.columns(rows).filter(({ values }) => values.some(isFigure));
  return slots.flatMap((slot) => piecesOf(slot, table, evidence));
}
