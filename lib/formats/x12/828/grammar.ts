import { element, needing, required } from '../syntax/element-rules';
import type { Place } from '../syntax/segment-order';
import type { Grammar } from '../syntax/set-checker';

export const NAME_CHARACTERS = 60;
export const LAST_NAME_CHARACTERS = 35;

const ROLE = element(98, 2, 3);
const NAME = element(93, 1, NAME_CHARACTERS);
const ID_QUALIFIER = element(66, 1, 2);
const ID = element(67, 2, 80);
const RELATIONSHIP = element(706, 2, 2);
const ADDRESS = element(166, 1, 55);
const REFERENCE = element(127, 1, 30);
const DESCRIPTION = element(352, 1, 80);
const DATE = element(373, 8, 8, 'date');
const AMOUNT_QUALIFIER = element(522, 1, 3);
const AMOUNT = element(782, 1, 18, 'decimal');
const BANK_QUALIFIER = element(506, 2, 2);
const BANK = element(507, 3, 12);
const ACCOUNT = element(508, 1, 35);
const CONTACT = [element(365, 2, 2), element(364, 1, 80)];
const UNIT = element(355, 2, 2);

const once = (id: string): Place => ({ ids: [id], use: 'required' });
const optional = (...ids: string[]): Place => ({ ids, use: 'optional' });
const repeated = (id: string): Place => ({ ids: [id], use: 'repeated' });

const AFTER_A_NAME = [repeated('N2'), repeated('N3'), optional('N4'), repeated('REF'), repeated('PER')];

/** The 828 of version 004010. Earlier versions had an N1 where it has the NM1, and either is taken. */
export const GRAMMAR_828: Grammar = {
  id: '828',
  functionalId: 'DA',
  outline: {
    heading: [once('BAU'), optional('N1'), ...AFTER_A_NAME],
    loop: [once('DAD'), optional('NM1', 'N1'), ...AFTER_A_NAME],
    summary: [once('CTT'), optional('AMT')],
  },
  segments: {
    BAU: [...[REFERENCE, element(591, 3, 3), BANK_QUALIFIER, BANK, ACCOUNT].map(required), NAME],
    DAD: [
      ...[element(306, 1, 2), element(305, 1, 2), DATE].map(required),
      DATE,
      element(509, 10, 10),
      element(510, 9, 9),
      needing(8, AMOUNT_QUALIFIER),
      needing(7, AMOUNT),
      REFERENCE,
      needing(9, REFERENCE),
      needing(12, BANK_QUALIFIER),
      needing(11, BANK),
      ACCOUNT,
      element(1470, 1, 9, 'whole'),
      element(594, 1, 1),
    ],
    NM1: [
      required(ROLE),
      required(element(1065, 1, 1)),
      element(1035, 1, LAST_NAME_CHARACTERS),
      element(1036, 1, 25),
      element(1037, 1, 25),
      element(1038, 1, 10),
      element(1039, 1, 10),
      needing(9, ID_QUALIFIER),
      needing(8, ID),
      RELATIONSHIP,
      ROLE,
    ],
    N1: [required(ROLE), NAME, needing(4, ID_QUALIFIER), needing(3, ID), RELATIONSHIP, ROLE],
    N2: [required(NAME), NAME],
    N3: [required(ADDRESS), ADDRESS],
    N4: [
      element(19, 2, 30),
      element(156, 2, 2),
      element(116, 3, 15),
      element(26, 2, 3),
      element(309, 1, 2),
      needing(5, element(310, 1, 30)),
    ],
    REF: [required(element(128, 2, 3)), REFERENCE, DESCRIPTION, element(null, 1, 104)],
    PER: [required(element(366, 2, 2)), NAME, ...CONTACT, ...CONTACT, ...CONTACT, element(443, 1, 20)],
    CTT: [
      required(element(354, 1, 6, 'whole')),
      element(347, 1, 10, 'decimal'),
      element(81, 1, 10, 'decimal'),
      UNIT,
      element(183, 1, 8, 'decimal'),
      UNIT,
      DESCRIPTION,
    ],
    AMT: [required(AMOUNT_QUALIFIER), required(AMOUNT), element(478, 1, 1)],
  },
  advice: { DTM: "An 828 has no DTM segment. Put the check's issue date in DAD03, and remove this." },
};
