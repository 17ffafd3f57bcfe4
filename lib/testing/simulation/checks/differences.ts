import { isDeepStrictEqual } from 'node:util';

/** Compares each field on which the model has an opinion. */
export function differences(subject: string, predicted?: object, found?: object): string[] {
  if (!predicted || !found)
    return [`${subject}: only the ${found ? 'product' : 'model'} has ${JSON.stringify(predicted ?? found)}`];
  return Object.entries(predicted)
    .filter(([field, value]) => value !== undefined && !isDeepStrictEqual(value, found[field]))
    .map(
      ([field, value]) =>
        `${subject}, ${field}: the model has ${JSON.stringify(value)}, the product ${JSON.stringify(found[field])}`,
    );
}

/** Names each line that is not found exactly as often as it is due. */
export function miscounts(place: string, due: string[], found: string[]): string[] {
  const counts = new Map([...due, ...found].map((line) => [line, { due: 0, found: 0 }]));
  for (const line of due) counts.get(line).due++;
  for (const line of found) counts.get(line).found++;
  return [...counts]
    .filter(([, count]) => count.due !== count.found)
    .map(([line, count]) => `${line}: ${count.found} in ${place}, and ${count.due} due`);
}
