import { expect, test } from 'vitest';
import { parseX12 } from '@/lib/testing/x12';
import { agreedParty, InterchangeWriter } from './interchange-writer';

test('a character whose ASCII form is a delimiter divides nothing', () => {
  const writer = new InterchangeWriter({
    sender: agreedParty('BANK'),
    receiver: agreedParty('A＊B～C＞D'),
    controlNumber: 1,
    date: '2026-11-24',
    time: '09:30',
    isTest: false,
  });
  const [{ isa, sets }] = parseX12(
    writer.open('AG') + writer.wholeSet('824', [['NTE', null, 'E～F']]) + writer.close(),
  );
  expect([isa[7], sets]).toEqual(['A B C D', [['NTE**E F']]]);
});
