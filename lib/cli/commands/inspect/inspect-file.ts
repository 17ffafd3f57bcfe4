import { constants, createReadStream } from 'node:fs';
import { access, stat } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { fromUtcMidnight } from '@/lib/core/dates';
import { errorCode } from '@/lib/core/error-code';
import { isError } from '@/lib/formats/problem';
import type { ByteSource } from '@/lib/formats/source';
import { chooseReading, type InspectOptions, type Reading, type WrongUsage } from './choose-reading';
import { jsonReport, type Report, type Summary, textReport } from './reports';

async function openFile(path: string, wrongUsage: WrongUsage): Promise<ByteSource> {
  await access(path, constants.R_OK).catch(() => wrongUsage(`"${path}" does not exist, or may not be read`));
  // A reader takes more than one pass, and a pipe would be empty at the second.
  if (!(await stat(path)).isFile()) wrongUsage(`"${path}" is not an ordinary file`);
  return () => createReadStream(path);
}

async function* print({ batches }: Reading, report: Report): AsyncGenerator<string> {
  const summary: Summary = { ok: true, count: 0, totalCents: 0, problems: [] };
  yield report.opening;
  for await (const { records, problems } of batches) {
    yield report.records(records, summary.count);
    summary.count += records.length;
    for (const record of records) summary.totalCents += record.amountCents;
    summary.problems.push(...problems);
    summary.ok &&= !problems.some(isError);
  }
  if (!summary.ok) process.exitCode = 1;
  yield report.closing(summary);
}

export async function inspectFile(
  path: string,
  options: InspectOptions,
  wrongUsage: WrongUsage,
): Promise<void> {
  const source = await openFile(path, wrongUsage);
  // Without a database there is no bank, and so neither its clock nor its zone.
  const reading = await chooseReading(source, options, fromUtcMidnight(new Date()), wrongUsage);
  const report = options.json ? jsonReport(reading) : textReport(reading);
  try {
    await pipeline(print(reading, report), process.stdout, { end: false });
  } catch (error) {
    // The reader of the pipe, such as `head`, has seen enough.
    if (errorCode(error) !== 'EPIPE') throw error;
  }
}
