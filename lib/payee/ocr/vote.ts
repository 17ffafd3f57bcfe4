import { editDistance, editTable } from '../edit-distance';
import type { Character } from './engine';

type Reading = readonly Character[];

/** That nothing stands in a place is an opinion too, but the engine gives no confidence for it. */
const NOTHING: Character = { text: '', confidence: 90 };

const keyOf = (text: string): string => text.trim().toUpperCase();
const keysOf = (reading: Reading): string[] => reading.map(({ text }) => keyOf(text));

/** What a reading has before, and at, each character of the frame, and after the last. */
function align(frame: Reading, reading: Reading): Character[] {
  const [frameKeys, keys] = [keysOf(frame), keysOf(reading)];
  const table = editTable(frameKeys, keys);
  const cost = (row: number, column: number): number => table[row]?.[column] ?? Infinity;
  const places = Array.from({ length: 2 * frame.length + 1 }, () => NOTHING);
  let [row, column] = [frame.length, reading.length];
  while (column > 0) {
    const character = reading[column - 1] ?? NOTHING;
    const change = frameKeys[row - 1] === keys[column - 1] ? 0 : 1;
    if (cost(row, column) === cost(row - 1, column - 1) + change) {
      places[2 * --row + 1] = character;
      column--;
    } else if (cost(row, column) === cost(row - 1, column) + 1) {
      row--;
    } else {
      places[2 * row] = { ...character, text: character.text + (places[2 * row]?.text ?? '') };
      column--;
    }
  }
  return places;
}

function heaviest(ballots: readonly Character[], groupOf: (text: string) => string): Character[] {
  const weightOf = (group: readonly Character[]): number =>
    group.reduce((sum, { confidence }) => sum + confidence, 0);
  return ballots
    .map(({ text }) => ballots.filter((ballot) => groupOf(ballot.text) === groupOf(text)))
    .reduce((best, group) => (weightOf(group) > weightOf(best) ? group : best));
}

/**
 * Merges readings of one phrase, place by place, by weight of confidence. It does not know the issued payee,
 * so one lucky misreading of a forged letter is outvoted like any other mistake.
 */
export function vote(readings: readonly Reading[]): string {
  const distances = readings.map((reading) =>
    readings.reduce((sum, other) => sum + editDistance(keysOf(reading), keysOf(other)), 0),
  );
  const frame = readings[distances.indexOf(Math.min(...distances))] ?? [];
  const aligned = readings.map((reading) => align(frame, reading));
  return Array.from({ length: 2 * frame.length + 1 }, (_, place) => {
    const ballots = aligned.map((places) => places[place] ?? NOTHING);
    const inEitherCase = heaviest(ballots, keyOf);
    return heaviest(inEitherCase, (text) => text)[0]?.text;
  }).join('');
}
