import { expect, test } from 'vitest';
import { vote } from './vote';

const reading = (text, confidence = 95) =>
  (text.match(/ ?\S/g) ?? []).map((each) => ({ text: each, confidence }));

test.each([
  [['JOAN', 'JOHN', 'JOAN'], 'JOAN'],
  [['IOHN DOE', 'JOHM DOE', 'JOHN DQE'], 'JOHN DOE'],
  [['ANA', 'ANNA', 'ANNA'], 'ANNA'],
  [['VOSS LAND', 'VOSSLAND', 'VOSS I AND'], 'VOSS LAND'],
  [['', '', 'X'], ''],
])('%j vote for %j', (readings, text) => {
  expect(vote(readings.map((each) => reading(each)))).toBe(text);
});

test('the surer reading breaks a tie', () => {
  expect(vote([reading('DAN', 80), reading('DON', 99)])).toBe('DON');
});
