import type { AchDelivery } from './plan-ach';
import type { Script } from './scripts';
import { writeSampleAchFile } from './write-ach-file';
import { writeSampleCashLetter } from './write-cash-letter';
import { type Presentment, writePresentmentFile, type WrittenFile } from './write-files';

async function writeChecks(presentment: Presentment, imageCount: number): Promise<WrittenFile[]> {
  const { postedDate, firstReference, items } = presentment;
  const name = `presented-${postedDate}`;
  if (imageCount === 0) return [writePresentmentFile(name, presentment)];

  // A cash letter has one date for all of its items.
  const drawn = items.filter((item) => item.postedDate === undefined).slice(0, imageCount);
  const rest = {
    postedDate,
    firstReference: firstReference + drawn.length,
    items: items.filter((item) => !drawn.includes(item)),
  };
  return [
    await writeSampleCashLetter(name, { ...presentment, items: drawn }),
    ...(rest.items.length > 0 ? [writePresentmentFile(`on-us-${postedDate}`, rest)] : []),
  ];
}

/** What the bank's operator finds to load in the morning, in order. */
export async function writeNightFiles(
  presentment: Presentment,
  delivery: AchDelivery,
  { imageCount = 0, achFileBreaksOff }: Script,
): Promise<WrittenFile[]> {
  const ach = await writeSampleAchFile(`ach-${delivery.postedDate}`, delivery);
  const brokenOff = { ...ach, bytes: ach.bytes.subarray(0, Math.floor(ach.bytes.length / 3)) };
  return [...(await writeChecks(presentment, imageCount)), ...(achFileBreaksOff ? [brokenOff] : []), ach];
}
