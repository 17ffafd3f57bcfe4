import type { Mailbox } from '@/lib/db/generated/client';
import { storeOwnFile } from '@/lib/files/store-own-file';
import type { Problem } from '@/lib/formats/problem';
import { type Audience, postOutbound } from './post-outbound';

/** Leaves room for `.result` in an outbound name. */
const NAME_CHARACTERS = 140;

/** What became of one upload. Any further figures are written as they are given. */
interface Result {
  name: string;
  status: string;
  /** The same in a sentence. */
  summary: string;
  /** Of its record in the log. Null for a file that was refused before it had one. */
  id: string | null;
  receivedAt: Date;
  problemCount: number;
}

type Batches = AsyncIterable<readonly Problem[]> | Iterable<readonly Problem[]>;

/** JSON with a fact or a problem on each line, written without holding all the problems. */
async function* writeResult(result: Result, batches: Batches): AsyncGenerator<Uint8Array> {
  const facts = Object.entries(result).map(([name, value]) => `  "${name}": ${JSON.stringify(value)},\n`);
  yield Buffer.from(`{\n${facts.join('')}  "problems": [`);
  let separator = '';
  for await (const problems of batches) {
    if (problems.length === 0) continue;
    yield Buffer.from(separator + problems.map((problem) => `\n    ${JSON.stringify(problem)}`).join(','));
    separator = ',';
  }
  yield Buffer.from(`${separator && '\n  '}]\n}\n`);
}

export async function postResult(
  mailbox: Mailbox,
  result: Result,
  problems: Batches,
  audience: Audience,
): Promise<void> {
  const name = `${result.name.slice(0, NAME_CHARACTERS)}.result.json`;
  const storedFileId = await storeOwnFile(writeResult(result, problems));
  await postOutbound(mailbox, { kind: 'result', name, storedFileId, ...audience });
}
