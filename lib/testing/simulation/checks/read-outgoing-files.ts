import { buffer } from 'node:stream/consumers';
import Papa from 'papaparse';
import { downloadOutgoingFile, listOutgoingFiles } from '@/lib/returns/list-outgoing-files';
import { collect, sourceOf } from '@/lib/testing/formats';
import { readReturnFile } from '@/lib/testing/read-return-file';
import { readAll } from '../product/open-product';

export type OutgoingFiles = Map<string, Record<string, unknown>[]>;

const READERS = {
  decisions: (bytes: Buffer) => Papa.parse(bytes.toString(), { header: true, skipEmptyLines: true }).data,

  async check_returns(bytes: Buffer) {
    const { records, problems } = await collect(readReturnFile(sourceOf(bytes)));
    const fault = problems.find(({ code }) => code !== 'test_file');
    if (fault) throw new Error(`A return file does not read back: ${fault.message}`);
    return records.map(({ account, serial, amountCents, returnCode }) => ({
      account,
      mark: serial,
      cents: amountCents,
      code: returnCode,
    }));
  },

  /** Each entry record with the return addenda after it, which holds the original's trace number. */
  ach_returns: (bytes: Buffer) =>
    [...bytes.toString().matchAll(/^6.{11}(.{17})(\d{10}).*\s+799(R\d\d)(\d{15})/gm)].map(
      ([, account, cents, code, trace]) => ({ account, mark: trace, cents: Number(cents), code }),
    ),
};

/** The rows of the decision files and the items of the return files, from the bytes that the bank would send. */
export async function readOutgoingFiles(admin, known: OutgoingFiles) {
  const [decisionRows, returns] = [[], []];
  for (const { id, kind, name } of await readAll(listOutgoingFiles, admin)) {
    if (!known.has(id))
      known.set(id, await READERS[kind](await buffer((await downloadOutgoingFile(admin, id)).bytes)));
    (kind === 'decisions' ? decisionRows : returns).push(
      ...known.get(id).map((record) => ({ ...record, file: name })),
    );
  }
  return { decisionRows, returns };
}
