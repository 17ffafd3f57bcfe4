import { buffer } from 'node:stream/consumers';
import { drawCheck } from '@/lib/formats/check-image/draw-check';
import type { ForwardItem } from '@/lib/formats/x9/outgoing';
import { writeCashLetter } from '@/lib/formats/x9/write-cash-letter';
import { SAMPLE_BANK } from '../sample-bank/bank';
import { ownerOf } from '../sample-bank/clients';
import type { Presentment, WrittenFile } from './write-files';

/** A routing number with a right check digit, in a range that no bank has. */
export const SAMPLE_EXCHANGE = '999999992';

async function* drawn({ postedDate, firstReference, items }: Presentment): AsyncGenerator<ForwardItem> {
  for (const [index, { account, amountCents, payee, issueDate = postedDate, ...item }] of items.entries()) {
    const payer = ownerOf(account)?.name ?? 'Sample Company';
    const check = { account, amountCents, serial: item.serial?.toString() ?? null };
    const { name: bankName, routingNumber } = SAMPLE_BANK;
    const images = await drawCheck({
      ...check,
      ...item.printed,
      payer,
      bankName,
      routingNumber,
      date: issueDate,
      payee: payee.toUpperCase(),
    });
    yield { ...check, reference: String(firstReference + index), images };
  }
}

/** The day's items as the exchange sends them: an image cash letter, in which a payee is only a picture. */
export async function writeSampleCashLetter(name: string, presentment: Presentment): Promise<WrittenFile> {
  const { postedDate } = presentment;
  const bytes = writeCashLetter(drawn(presentment), {
    originRouting: SAMPLE_EXCHANGE,
    destinationRouting: SAMPLE_BANK.routingNumber,
    businessDate: postedDate,
    creationDate: postedDate,
    creationTime: '22:00',
    fileNumber: 1,
    isTest: false,
  });
  return { name: `${name}.x937`, bytes: await buffer(bytes) };
}
