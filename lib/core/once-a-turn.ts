import { setImmediate as endOfTurn } from 'node:timers/promises';

/**
 * Those who ask for one key in the same turn of the event loop share one look-up. It begins after the last of
 * them has asked, so unlike a cache it never gives an answer that is older than the question.
 */
export function onceATurn<Found>(lookUp: (key: string) => Promise<Found>): (key: string) => Promise<Found> {
  const gathering = new Map<string, Promise<Found>>();
  async function gather(key: string): Promise<Found> {
    await endOfTurn();
    gathering.delete(key);
    return lookUp(key);
  }
  return (key) => {
    const answer = gathering.get(key) ?? gather(key);
    gathering.set(key, answer);
    return answer;
  };
}
