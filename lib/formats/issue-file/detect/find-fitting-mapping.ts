import type { Mapping } from '@/lib/formats/issue-file/mapping';
import type { ByteSource } from '@/lib/formats/source';
import { UnreadableFile } from '@/lib/formats/unreadable-file';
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
export async function findFittingMapping<Candidate extends { mapping: Mapping }>(
  source: ByteSource,
  candidates: readonly Candidate[],
  hints: DetectionHints,
): Promise<Candidate | null> {
  try {
    const file = await openFile(source);
    for (const candidate of candidates) if (await tryFit(file, candidate.mapping, hints)) return candidate;
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
  }
  return null;
}
