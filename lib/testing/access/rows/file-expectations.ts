import { ALL_MANAGERS, MANAGERS } from '../callers';

const TERMS = { name: 'Another', dueTime: '09:00', mappingId: '{mapping}' };

export const api = [
  ['GET /file-expectations', [...ALL_MANAGERS, 'auditor']],
  ['POST /file-expectations', MANAGERS, { ...TERMS, clientId: '{client}' }],
  ['GET /file-expectations/choices?clientId={client}', MANAGERS],
  ['GET /file-expectations/{fileExpectation}', [...MANAGERS, 'auditor']],
  ['PUT /file-expectations/{fileExpectation}', MANAGERS, TERMS],
  ['DELETE /file-expectations/{fileExpectation}', MANAGERS],
];

export const pages = [['/issue-files/expected', [...ALL_MANAGERS, 'auditor']]];
