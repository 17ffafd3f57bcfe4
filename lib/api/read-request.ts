import { z } from 'zod';
import { invalid, isRefusal, Refusal } from '@/lib/core/errors';
import { parseInput } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';

/** A parameter that is misspelt or repeated is refused: ignoring it could drop a control total unseen. */
export function readQuery(url: URL, schema: z.ZodObject = z.object({})): Record<string, unknown> {
  const repeated = [...url.searchParams.keys()].find((name) => url.searchParams.getAll(name).length > 1);
  if (repeated) throw invalid(repeated, `Give ${repeated} only once.`);
  return parseInput(schema.strict(), Object.fromEntries(url.searchParams));
}

export function bodyBytes(request: Request): AsyncIterable<Uint8Array> | [] {
  return (request.body as AsyncIterable<Uint8Array> | null) ?? [];
}

export function declaredBytes(request: Request): number | undefined {
  const length = request.headers.get('content-length');
  return length === null ? undefined : Number(length);
}

/** An empty body reads as an object without fields. */
export async function readJson(request: Request): Promise<unknown> {
  const pieces: Uint8Array[] = [];
  let sizeBytes = 0;
  try {
    for await (const piece of bodyBytes(request)) {
      sizeBytes += piece.length;
      if (sizeBytes > LIMITS.jsonBodyBytes) {
        throw new Refusal(
          'too_large',
          'too_large',
          `A JSON body can be at most ${LIMITS.jsonBodyBytes / 1024} KB.`,
        );
      }
      pieces.push(piece);
    }
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(Buffer.concat(pieces)) || '{}');
  } catch (error) {
    if (isRefusal(error)) throw error;
    throw new Refusal('invalid', 'invalid_json', 'The body must be a whole JSON object, in UTF-8.');
  }
}
