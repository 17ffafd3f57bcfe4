import sharp from 'sharp';
import { ANYONE, BANK_ADMIN, BANK_READERS, NO_ONE, SIGNED_IN } from '../callers';
import { NOW } from '../furnish-bank';

const LOGO = await sharp({ create: { width: 9, height: 9, channels: 3, background: 'red' } })
  .png()
  .toBuffer();

export const api = [
  ['GET /bank/settings', BANK_READERS],
  ['PATCH /bank/settings', BANK_ADMIN, { name: 'Renamed Bank' }],
  ['POST /bank/logo', BANK_ADMIN, LOGO],
  ['DELETE /bank/logo', BANK_ADMIN],
  ['GET /bank/file-settings', BANK_READERS],
  ['PATCH /bank/file-settings', BANK_ADMIN, { reviewsPayees: false }],
  ['GET /bank/retention', BANK_READERS],
  ['PATCH /bank/retention', BANK_ADMIN, { historyDays: 120 }],
  ['GET /bank/sign-in-settings', BANK_READERS],
  ['PATCH /bank/sign-in-settings', BANK_ADMIN, { sessionIdleMinutes: 20 }],
  ['POST /sandbox/clock', BANK_ADMIN, { now: NOW }],
];

export const pages = [
  ['/', SIGNED_IN],
  ['/settings', BANK_READERS],
  ['/settings/files', BANK_READERS],
  ['/settings/retention', BANK_READERS],
  ['/settings/sign-in', BANK_READERS],
  ['/logo', ANYONE],
  ['/api/health', ANYONE],
  ['/api/v1/openapi.json', ANYONE],
  ['/api-reference', ANYONE],
  ['/api-reference/checks', ANYONE],
  ['/api-reference/objects/Check', ANYONE],
  ['/api/v1/checks/{check}/void', NO_ONE, /^405/],
  // What belongs to the demo must be shut on any other bank.
  ['/sandbox/samples/clean-run', NO_ONE, /^40[14]/],
];

const clockAsShown = () => ({ parameters: [NOW] });

export const actions = [
  ['moveToCutoff', NO_ONE, clockAsShown, /"code":"(unauthenticated|not_found)"/],
  ['moveToNextMorning', NO_ONE, clockAsShown, /"code":"(unauthenticated|not_found)"/],
];
