import { describeAccount } from '@/lib/clients/account-label';
import { formatDate } from '@/lib/core/dates';
import { conflict } from '@/lib/core/errors';
import { countOf } from '@/lib/core/text';
import { dateIn } from '@/lib/core/time-zone';
import type { ExportFormat, ExportRequest } from '@/lib/exports/export-format';
import { UnwritableDay } from '@/lib/formats/statements/requirements';
import type { Statement } from '@/lib/formats/statements/statement';
import { chooseDays, type Coverage, noDays } from './choose-days';

type Pieces = AsyncIterable<string | Uint8Array>;

export interface StatementFormat extends Omit<ExportFormat, 'prepare'> {
  extension: string;
  /** Without one, closed days, and open ones too if its `intraday` option says so. */
  coverage?: Coverage;
  /** It has a way to say that the dates held no banking day. */
  mayBeEmpty?: boolean;
  /** May refuse the request, before any day is read. */
  writer: (request: ExportRequest) => (statement: Statement) => Pieces;
}

const CHUNK_BYTES = 64 * 1024;

async function* inChunks(pieces: Pieces): AsyncGenerator<Uint8Array> {
  const held: Buffer[] = [];
  let heldBytes = 0;
  for await (const piece of pieces) {
    const bytes = Buffer.from(piece);
    held.push(bytes);
    heldBytes += bytes.length;
    if (heldBytes < CHUNK_BYTES) continue;
    yield Buffer.concat(held.splice(0));
    heldBytes = 0;
  }
  yield Buffer.concat(held);
}

/** Writes the file once to nowhere, so that whatever the writer would refuse is refused before the first byte. */
async function measure(pieces: Pieces): Promise<number> {
  let sizeBytes = 0;
  try {
    for await (const piece of pieces) sizeBytes += Buffer.byteLength(piece);
  } catch (error) {
    if (!(error instanceof UnwritableDay)) throw error;
    const { day, code, message } = error;
    throw conflict(
      code,
      `${describeAccount(day.account)} cannot be written for ${formatDate(day.date)}. ${message}`,
    );
  }
  return sizeBytes;
}

export function statementExport({
  extension,
  writer,
  mayBeEmpty,
  coverage,
  ...format
}: StatementFormat): ExportFormat {
  return {
    ...format,
    isIntraday: coverage === 'intraday',
    needsBankingDay: !mayBeEmpty,
    async prepare(request) {
      const { bank, now, from, to, options } = request;
      const write = writer(request);
      const covered = coverage ?? (options.intraday === 'include' ? 'both' : 'closed');
      const days = await chooseDays(request, covered);
      const isOver = from !== undefined && to !== undefined && to < dateIn(bank.timeZone, now);
      if (days.length === 0 && !(mayBeEmpty && isOver)) throw noDays(covered);

      const statement = { bank, madeAt: now, days };
      const count = days.reduce((sum, { credits, debits }) => sum + credits.count + debits.count, 0);
      return {
        extension,
        contents: countOf(count, 'transaction'),
        sizeBytes: await measure(write(statement)),
        bytes: inChunks(write(statement)),
      };
    },
  };
}
