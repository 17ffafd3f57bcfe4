import { around, type Box } from './box';
import { DARK, type Page } from './page';

/** Connected ink: most often one letter, or one speck. */
export interface Mark extends Box {
  /** Stretches of ink, each one dot high. */
  runs: Box[];
  area: number;
}

export function findRuns({ width, height, ink }: Page): Box[] {
  const runs: Box[] = [];
  for (let top = 0; top < height; top++) {
    const row = top * width;
    for (let right = 0; right < width; right++) {
      if ((ink[row + right] ?? 0) < DARK) continue;
      const left = right;
      while (right < width && (ink[row + right] ?? 0) >= DARK) right++;
      runs.push({ left, top, right, bottom: top + 1 });
    }
  }
  return runs;
}

/** Joins runs, given in reading order, that have at most `reach` dots of paper between them. */
export function joinRuns(runs: readonly Box[], reach = 0): Mark[] {
  const leaders = Int32Array.from(runs, (_, index) => index);
  const leaderOf = (index: number): number => {
    let leader = index;
    while (leaders[leader] !== leader) leader = leaders[leader] = leaders[leaders[leader] ?? 0] ?? 0;
    return leader;
  };

  for (let rowsUp = reach === 0 ? 1 : 0; rowsUp <= reach + 1; rowsUp++) {
    let first = 0;
    for (const [index, run] of runs.entries()) {
      const row = run.top - rowsUp;
      for (let candidate = first; candidate < index; candidate++) {
        const other = runs[candidate] ?? run;
        if (other.top < row || (other.top === row && other.right + reach < run.left)) first = candidate + 1;
        else if (other.top > row || other.left > run.right + reach) break;
        else leaders[leaderOf(index)] = leaderOf(candidate);
      }
    }
  }

  const groups = new Map<number, Box[]>();
  for (const [index, run] of runs.entries()) {
    const group = groups.get(leaderOf(index));
    if (group) group.push(run);
    else groups.set(leaderOf(index), [run]);
  }
  return Array.from(groups.values(), (group) => {
    const { left, top, right, bottom } = around(group);
    const area = group.reduce((sum, run) => sum + run.right - run.left, 0);
    return { left, top, right, bottom, area, runs: group };
  });
}

export function withoutMarks(page: Page, marks: readonly Mark[]): Page {
  const ink = page.ink.slice();
  for (const { left, right, top } of marks.flatMap((mark) => mark.runs)) {
    ink.fill(0, top * page.width + left, top * page.width + right);
  }
  return { ...page, ink };
}

export const findMarks = (page: Page): Mark[] => joinRuns(findRuns(page));
