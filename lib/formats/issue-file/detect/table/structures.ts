import { LIMITS } from '@/lib/core/limits';
import { readHead } from '@/lib/formats/blocks';
import { CellSplitter } from '@/lib/formats/table/cell-splitter';
import { DELIMITER_HINT } from '@/lib/formats/table/choose-delimiter';
import type { TableSource } from '@/lib/formats/table/open-rows';
import {
  delimitedStructureSchema,
  excelStructureSchema,
  fixedStructureSchema,
  type Structure,
} from '@/lib/formats/table/structure';
import { openText } from '@/lib/formats/text/decode';
import { LINE_END, withoutEndPadding } from '@/lib/formats/text/lines';
import type { Sheet } from '@/lib/formats/workbook/sheet';
import { bestOf, isFigure, shareOf, sumOf } from './shapes';

const DELIMITERS = [',', '\t', ';', '|', ':', '~', '^', '*', '!', '#', '@', '\\', '/', '-'];
/** These also stand inside dates and names, so they must set more figures apart to count. */
const DOUBTFUL_DELIMITERS = [':', '*', '#', '/', '-', ' '];
const [SHORTEST_RECORD, LONGEST_RECORD, COMPARED_CHARACTERS] = [16, 1000, 6000];
const MOST_SHEETS = 5;

interface Split {
  delimiter: string;
  qualifier: '"' | "'";
  /** The figures set apart, in all the rows that have enough of them to be checks. */
  figureCount: number;
  rowCount: number;
}

function countFigures(cells: readonly string[]): number {
  return cells.filter((cell) => isFigure(cell.trim())).length;
}

function trySplit(lines: readonly string[], delimiter: string): Split {
  const cells = lines.flatMap((line) => line.split(delimiter)).map((cell) => cell.trim());
  const opening = (quote: string): number => cells.filter((cell) => cell.startsWith(quote)).length;
  const qualifier = opening("'") > opening('"') && cells.some((cell) => /.'$/.test(cell)) ? "'" : '"';
  const fewest = DOUBTFUL_DELIMITERS.includes(delimiter) ? 3 : 2;
  const counts = lines
    .map((line) =>
      countFigures(new CellSplitter(delimiter, qualifier).push(line, 1)?.cells ?? line.split(delimiter)),
    )
    .filter((count) => count >= fewest);
  return { delimiter, qualifier, figureCount: sumOf(counts, (count) => count), rowCount: counts.length };
}

/** In a file without line ends, the shift at which the text best repeats itself. */
function findRecordLength(text: string): number | null {
  const longest = Math.min(LONGEST_RECORD, text.length / 2);
  const scores: [length: number, score: number][] = [];
  for (let length = SHORTEST_RECORD; length <= longest; length++) {
    let [same, compared] = [0, 0];
    for (let index = 0; index < Math.min(COMPARED_CHARACTERS, text.length - length); index++) {
      if (text[index] === ' ' || text[index] === '0') continue;
      compared++;
      if (text[index] === text[index + length]) same++;
    }
    scores.push([length, (same / (compared + 10)) * (text.length % length === 0 ? 1.5 : 1)]);
  }
  const [best = 0, highest = 0] = bestOf(scores, ([, score]) => score) ?? [];
  // Two records repeat as well as one does.
  const shortest = scores.find(([length, score]) => best % length === 0 && score > highest * 0.5);
  return highest > 0.1 && shortest ? shortest[0] : null;
}

function textStructures(opening: string): Structure[] {
  const text = withoutEndPadding(opening);
  const lines = text
    .split(LINE_END, 2 * LIMITS.headingRows)
    .filter((line) => line.trim() !== '' && line.length <= LIMITS.rowCharacters);
  const delimited = ({ delimiter, qualifier }: Split): Structure[] => {
    const { data } = delimitedStructureSchema.safeParse({ fileType: 'delimited', delimiter, qualifier });
    return data ? [data] : [];
  };
  const hinted = DELIMITER_HINT.exec(lines[0] ?? '')?.[1];
  const splits = (hinted ? [hinted] : DELIMITERS).map((delimiter) => trySplit(lines, delimiter));
  const split = bestOf(
    splits,
    ({ delimiter, figureCount }) => figureCount / (DOUBTFUL_DELIMITERS.includes(delimiter) ? 2.5 : 1),
  );
  const recordLength = LINE_END.test(text.trimEnd()) ? null : findRecordLength(text.replace(/[\r\n]+$/, ''));
  const fixed = (recordLength ? [[recordLength], []] : [[]]).map((recordLengths) =>
    fixedStructureSchema.parse({ fileType: 'fixed', recordLengths }),
  );
  if (split && split.rowCount > 0) {
    const isSure = !DOUBTFUL_DELIMITERS.includes(split.delimiter) && split.rowCount >= lines.length / 2;
    if (isSure) return delimited(split);
  }
  const bySpaces = trySplit(lines, ' ');
  const spaced =
    bySpaces.rowCount > 0 && shareOf(lines, (line) => line.includes('  ')) < 0.5 ? delimited(bySpaces) : [];
  const isQuoted = lines.some((line) => line.includes(` ${bySpaces.qualifier}`));
  const isAligned =
    new Set(lines.map((line) => line.replace(/\p{L}{2}.*/u, '').replace(/\S/g, 'x'))).size <= 1;
  // A file without figures has nothing to infer, but a person should still start from its columns.
  const plain = splits
    .slice(0, 4)
    .find(({ delimiter }) => shareOf(lines, (line) => line.split(delimiter).length > 2) > 0.8);
  const columns = split && split.rowCount > 0 ? split : plain;
  return [
    ...(columns ? delimited(columns) : []),
    ...(isQuoted || !isAligned ? [...spaced, ...fixed] : [...fixed, ...spaced]),
  ];
}

function sheetStructures(sheets: readonly Sheet[]): Structure[] {
  const filled = sheets.filter(({ isHidden, rows }) => !isHidden && rows.length > 0).slice(0, MOST_SHEETS);
  // A lone sheet is left unnamed, since exports often put the date in its name.
  if (filled.length <= 1) return [excelStructureSchema.parse({ fileType: 'excel' })];
  return filled.map(
    (sheet) =>
      excelStructureSchema.safeParse({ fileType: 'excel', sheet: sheet.name }).data ??
      excelStructureSchema.parse({ fileType: 'excel', sheet: sheets.indexOf(sheet) + 1 }),
  );
}

/** The ways in which a file might divide into rows and cells, the likeliest first. */
export async function proposeStructures(source: TableSource): Promise<Structure[]> {
  if ('sheets' in source) return sheetStructures(source.sheets);
  const { opening } = await openText(source, await readHead(source), 'auto');
  return opening.trim() === '' ? [] : textStructures(opening);
}
