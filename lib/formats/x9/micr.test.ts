import { expect, it } from 'vitest';
import { readMicr } from './micr';

it.each([
  ['a business check', '007001', '0551-0022/', '5510022', '7001'],
  ['a business check with a code after its account', '/7001/', '5510022/ 8140', '5510022', '7001'],
  ['a personal check', '', '55 100 22/ 0318', '5510022', '318'],
  ['a field filled with zeros', '000000', '5510022/318', '5510022', '318'],
  ['a transaction code', '', '5510022/ 20', '5510022', null],
  ['no on-us symbol', '7001', '5510022', '5510022', '7001'],
  ['symbols on both sides', '7001', '/5510022/', '5510022', '7001'],
  ['a symbol only in front', '', '/5510022', '5510022', null],
  ['a serial closed by its own symbol', '', '0318/5510022/', '5510022', '318'],
  ['a leading group, at a bank that prints none', '', '318-5510022/', '3185510022', null],
  ['an unread digit in the serial', '70*1', '5510022/318', '5510022', null],
  ['an unread digit in the account', '7001', '551*022/', '551*022/', '7001'],
  ['an account of zeros', '7001', '0000/', '0000/', '7001'],
  ['nothing', '', '', '*', null],
])('reads %s', (_, auxiliaryOnUs, onUs, account, serial) => {
  expect(readMicr({ auxiliaryOnUs, onUs }, false)).toEqual({ account, serial });
});

it.each([
  ['', '0318 551-0022/', '5510022', '318'],
  ['', '3*8-5510022/', '5510022', null],
  ['7001', '551-0022/', '5510022', '7001'],
  ['', '551-0022/318', '5510022', '318'],
])(
  'takes a leading serial only where "%s" and "%s" hold no other',
  (auxiliaryOnUs, onUs, account, serial) => {
    expect(readMicr({ auxiliaryOnUs, onUs }, true)).toEqual({ account, serial });
  },
);
