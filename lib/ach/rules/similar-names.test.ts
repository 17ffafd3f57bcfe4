import { expect, test } from 'vitest';
import { namesResemble } from './similar-names';

test.each([
  ['Prairie Gas', 'PRAIRIE GAS'],
  ['Prairie Gas, Inc.', 'PRAIRIE-GAS L.L.C.'],
  ['The Prairie Gas Co', 'PRAIRIEGAS'],
  ['Smith & Sons', 'SMITH AND SONS'],
  ['Northwoods Electric Cooperative', 'NORTHWOODS ELECT'],
  ['Great Lakes Gas Transmission', 'GREAT LAKES GAS'],
  ['Prairie Gas Company', 'PRAIRIE GAS COMP'],
  ['CITY POWER', 'C1TY P0WER'],
  ['COMCO', 'CORNCO'],
  ['PRAIRIE GAS', 'PRARIE GAS'],
  ['Café Olé', 'CAFE OLE'],
])('%s resembles %s', (one, other) => {
  expect([namesResemble(one, other), namesResemble(other, one)]).toEqual([true, true]);
});

test.each([
  ['ADP', 'ADT'],
  ['CITY POWER', 'CITY WATER'],
  ['PRAIRIE', 'PRAIRIE GAS'],
  ['NORTHWOODS ELECT', 'NORTHWOODS WATER'],
  ['TELCO', 'TEL'],
  ['', ''],
  ['***', '---'],
])('%s does not resemble %s', (one, other) => {
  expect([namesResemble(one, other), namesResemble(other, one)]).toEqual([false, false]);
});
