import type { IssueFormat } from '@/lib/formats/issue-file/issue-format';
import type { Mapping } from '@/lib/formats/issue-file/mapping';
import type { ByteSource } from '@/lib/formats/source';
import { UnreadableFile } from '@/lib/formats/unreadable-file';
import { isX12 } from '@/lib/formats/x12/recognize';
import type { DetectionHints } from './detection';
import { type OpenFile, openFile } from './open-file';
import { isPlausible } from './plausibility';
import { screenMapping, type Trial, tryMapping } from './trial';

/** Null unless the mapping reads the whole file without an error, and what it reads looks like checks. */
async function tryFit(file: OpenFile, mapping: Mapping, hints: DetectionHints): Promise<Trial | null> {
  if (!isPlausible(await screenMapping(file, mapping, hints.today), mapping, hints)) return null;
  const trial = await tryMapping(file.whole, mapping, hints.today);
  return isPlausible(trial, mapping, hints) ? trial : null;
}

/** The first candidate that fits a file, for saying so when the file has failed its own mapping. */
export async function findFittingMapping<Candidate extends { mapping: IssueFormat }>(
  source: ByteSource,
  candidates: readonly Candidate[],
  hints: DetectionHints,
): Promise<Candidate | null> {
  if (await isX12(source)) return candidates.find(({ mapping }) => mapping.fileType === 'x12') ?? null;
  try {
    const file = await openFile(source);
    for (const candidate of candidates) {
      const { mapping } = candidate;
      if (mapping.fileType !== 'x12' && (await tryFit(file, mapping, hints))) return candidate;
    }
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
  }
  return null;
}
