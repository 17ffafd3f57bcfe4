import { expect, test } from 'vitest';
import { currentTime } from '@/lib/db/clock';
import { openBank } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { skipToCutoff, skipToNextMorning } from './move-demo-clock';
import { prepareDemo } from './prepare-demo';
import { writeSampleFile } from './write-sample-file';

useDatabase();

test('a bank that is not the demo is refused everything, even for its admin and even in a sandbox', async () => {
  const { admin } = await openBank();
  const now = await currentTime();

  await expect(prepareDemo(() => {})).rejects.toMatchObject({ name: 'Refusal', code: 'bank_exists' });
  await expect(skipToCutoff(admin, now)).rejects.toMatchObject({ code: 'not_found' });
  await expect(skipToNextMorning(admin, now)).rejects.toMatchObject({ code: 'not_found' });
  await expect(writeSampleFile(admin, 'clean-run')).rejects.toMatchObject({ code: 'not_found' });
  expect(await currentTime()).toEqual(now);
});
