import { describe, expect, it } from 'vitest';
import { readIssues, TODAY } from '@/lib/testing/formats';
import { BUILT_IN_LAYOUTS } from '.';
import { layoutSample } from './sample';

const VALUES = { today: TODAY, account: '0077001234', routingNumber: '123456780' };

describe('a layout’s sample', () => {
  it.each(BUILT_IN_LAYOUTS)('reads back in $id', async ({ id, mapping }) => {
    const sample = await layoutSample(id, VALUES);
    const { records, problems } = await readIssues(sample?.bytes ?? '', id);
    expect(problems).toEqual([]);
    expect(records[2]).toMatchObject({
      account: id === 'exact-fixed' ? '234' : '77001234',
      serial: '5003',
      amountCents: 2_306_075,
      issueDate: '2027-03-14',
      payee: mapping.fileType === 'x12' || mapping.fields.payee ? 'Kestrel, Inc.' : null,
    });
    expect(records.map(({ type }) => type)).toEqual([
      'issue',
      'issue',
      'issue',
      ...(mapping.fileType === 'x12' || mapping.fields.type ? ['void'] : []),
    ]);
  });

  it('is null for a layout that does not exist', async () => {
    expect(await layoutSample('none', VALUES)).toBeNull();
  });
});
