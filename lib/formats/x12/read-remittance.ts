import { readAddenda } from './read-addenda';
import type { Remittance, RemittanceLine } from './remittance';
import { addToLine, adjustmentLine, hasUnreadableAmount, invoiceLine } from './remittance-lines';
import { elementAt, type Segment } from './segments';

/** Envelopes, and the parties and banks of the payment. Each also ends the line before it. */
const HEADINGS = new Set<string | null>(
  'ISA GS ST BPR TRN CUR N1 N2 N3 N4 NM1 PER RDM ENT SE GE IEA'.split(' '),
);

/** Tax, deduction, pension and royalty loops, whose own references and dates belong to no invoice. */
const OTHER_LOOPS = new Set<string | null>(['TXP', 'DED', 'LX', 'RYL']);

function paymentReferenceOf(segments: readonly Segment[]): string | null {
  const naming =
    segments.find((segment) => segment.id === 'REF' && elementAt(segment, 1) === 'CK') ??
    segments.find(({ id }) => id === 'TRN');
  return naming ? elementAt(naming, 2) : null;
}

/**
 * Reads the text of an entry's addenda, which may be an 820, bare segments, either of them broken, or prose.
 * It refuses nothing: whatever cannot be read is handed back as text.
 */
export function readRemittance(text: string): Remittance {
  const segments = readAddenda(text);
  const lines: RemittanceLine[] = [];
  const otherText: string[] = [];
  let line: RemittanceLine | null = null;
  let inHeading = false;

  for (const segment of segments) {
    const { id } = segment;
    let isRead = true;
    if (id === 'RMR' || (id === 'ADX' && line?.segment !== 'RMR')) {
      line = id === 'RMR' ? invoiceLine(segment) : adjustmentLine(segment);
      lines.push(line);
    } else if (HEADINGS.has(id) || OTHER_LOOPS.has(id)) {
      line = null;
      isRead = inHeading = HEADINGS.has(id);
    } else {
      isRead = line ? addToLine(line, segment) : inHeading && (id === 'REF' || id === 'DTM');
    }
    if (!isRead || hasUnreadableAmount(segment)) otherText.push(segment.text);
  }

  return {
    paymentReference: paymentReferenceOf(segments),
    lines,
    otherText: lines.length > 0 ? otherText : [text.trim()].filter(Boolean),
  };
}
