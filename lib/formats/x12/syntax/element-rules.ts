import { elementName } from '../element-log';
import type { ElementFault } from '../received';
import { elementAt, type Segment } from '../segments';
import { readDate } from '../values';

type ElementType = 'text' | 'whole' | 'decimal' | 'date' | 'time';

export interface ElementRule {
  /** In X12's dictionary. The ISA's elements, and composites, have none. */
  number: number | null;
  type: ElementType;
  least: number;
  most: number;
  isRequired?: true;
  /** The position of an element that must come with this one. */
  needs?: number;
}

export function element(
  number: number | null,
  least: number,
  most: number,
  type: ElementType = 'text',
): ElementRule {
  return { number, type, least, most };
}

export function required(rule: ElementRule): ElementRule {
  return { ...rule, isRequired: true };
}

export function needing(position: number, rule: ElementRule): ElementRule {
  return { ...rule, needs: position };
}

export interface ExplainedFault extends ElementFault {
  /** Follows the element's name. */
  complaint: string;
}

type Verdict = [error: ElementFault['error'], complaint: string];

const FORMS: Record<ElementType, [isValid: (text: string) => boolean, ...Verdict]> = {
  text: [
    (text) => !/[\p{Cc}\ufffd]/u.test(text),
    'badCharacter',
    'holds a control character, or a damaged one. Remove it.',
  ],
  whole: [(text) => /^\d+$/.test(text), 'badCharacter', 'must be a whole number, in digits alone.'],
  decimal: [
    (text) => /^-?(\d+(\.\d*)?|\.\d+)$/.test(text),
    'badCharacter',
    'must be a plain number, like 1250.75.',
  ],
  date: [(text) => readDate(text) !== null, 'badDate', 'must be a date, like 20261231.'],
  time: [
    (text) => /^([01]\d|2[0-3])[0-5]\d([0-5]\d{1,3})?$/.test(text),
    'badTime',
    'must be a time, like 0930.',
  ],
};

function judge(text: string, { type, least, most }: ElementRule): Verdict | null {
  const [isValid, error, complaint] = FORMS[type];
  if (!isValid(text)) return [error, complaint];
  // A sign and a point do not count toward a number's length.
  const { length } = type === 'decimal' ? text.replace(/\D/g, '') : text;
  if (length < least) return ['tooShort', `must have at least ${least} characters.`];
  return length > most ? ['tooLong', `can have at most ${most} characters.`] : null;
}

/** What X12 itself forbids in a segment's elements, whatever they mean. */
export function findElementFaults(segment: Segment, rules: readonly ElementRule[]): ExplainedFault[] {
  const faults: ExplainedFault[] = [];
  const add = (position: number, [error, complaint]: Verdict): void => {
    const number = rules[position - 1]?.number ?? null;
    faults.push({ position, number, error, complaint, value: elementAt(segment, position) });
  };
  rules.forEach((rule, index) => {
    const text = elementAt(segment, index + 1);
    if (text === null) {
      if (rule.isRequired) add(index + 1, ['missing', 'is required. Fill it in.']);
      return;
    }
    const verdict = judge(text, rule);
    if (verdict) add(index + 1, verdict);
    if (rule.needs && elementAt(segment, rule.needs) === null) {
      add(rule.needs, ['partnerMissing', `is required when ${elementName(segment, index + 1)} is given.`]);
    }
  });
  const extra = segment.elements.findIndex((text, index) => index >= rules.length && text.trim() !== '');
  if (extra >= 0) {
    add(extra + 1, [
      'tooMany',
      `is beyond the segment's ${rules.length} elements. Look for a stray separator.`,
    ]);
  }
  return faults;
}
