import { element, type ElementRule, required } from './element-rules';

const QUALIFIER = required(element(null, 2, 2));
const PARTY_ID = required(element(null, 1, 15));
const INTERCHANGE_NUMBER = required(element(null, 1, 9, 'whole'));
const APPLICATION_ID = required(element(124, 2, 15));
const GROUP_NUMBER = required(element(28, 1, 9, 'whole'));
const SET_NUMBER = required(element(329, 4, 9));
/** Read by the code that acts on it, or else of no consequence. */
const ANY = element(null, 0, 15);

/** The ISA's padding is not required, since some senders drop it. */
export const ENVELOPE_RULES = {
  ISA: [
    ...[ANY, ANY, ANY, ANY],
    ...[QUALIFIER, PARTY_ID, QUALIFIER, PARTY_ID],
    required(element(null, 6, 6, 'whole')),
    required(element(null, 4, 4, 'time')),
    ANY,
    required(element(null, 5, 5, 'whole')),
    INTERCHANGE_NUMBER,
    ANY,
    ANY,
  ],
  GS: [
    required(element(479, 2, 2)),
    APPLICATION_ID,
    APPLICATION_ID,
    required(element(373, 8, 8, 'date')),
    required(element(337, 4, 8, 'time')),
    GROUP_NUMBER,
    required(element(455, 1, 2)),
    required(element(480, 1, 12)),
  ],
  ST: [required(element(143, 3, 3)), SET_NUMBER],
  SE: [required(element(96, 1, 10, 'whole')), SET_NUMBER],
  GE: [required(element(97, 1, 6, 'whole')), GROUP_NUMBER],
  IEA: [required(element(null, 1, 5, 'whole')), INTERCHANGE_NUMBER],
} satisfies Record<string, ElementRule[]>;
