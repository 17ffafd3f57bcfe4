import { buffer } from 'node:stream/consumers';
import { drawCheck } from '@/lib/formats/check-image/draw-check';
import { writeCashLetter } from '@/lib/formats/x9/write-cash-letter';

let nextReference = 800_000_001;

/** An image cash letter of drawn checks. An item's `front` replaces its picture, and `reusesPictures` gives every item the first one's. */
export async function cashLetter(account, items, postedDate = '2026-11-25', { reusesPictures = false } = {}) {
  const drawn = [];
  for (const {
    serial,
    amountCents = 10_000,
    payee = 'ACME SUPPLY',
    reference = nextReference++,
    front,
  } of items) {
    const check = { account, serial: String(serial), amountCents };
    const images =
      (reusesPictures && drawn[0]?.images) ||
      (await drawCheck({
        ...check,
        payee,
        payer: 'Ostrelle Millworks',
        bankName: 'Lakeshore Bank',
        routingNumber: '123456780',
        date: '2026-11-20',
      }));
    drawn.push({ ...check, reference: String(reference), images: { ...images, ...(front && { front }) } });
  }
  return buffer(
    writeCashLetter(drawn, {
      originRouting: '999999992',
      destinationRouting: '123456780',
      businessDate: postedDate,
      creationDate: postedDate,
      creationTime: '22:00',
      fileNumber: 1,
      isTest: false,
    }),
  );
}
