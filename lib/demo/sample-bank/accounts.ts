import type { z } from 'zod';
import type { createAccountSchema } from '@/lib/clients/create-account';
import * as vendors from './vendors';

export interface SampleAccount {
  number: string;
  settings: Omit<z.infer<typeof createAccountSchema>, 'clientId' | 'number'>;
  firstSerial: number;
  /** Zero on reverse positive pay, where the client tells the bank of no checks. */
  checksPerRun: number;
  vendors: readonly vendors.Vendor[];
}

/** Every real check is numbered below this, and every counterfeit or misread one from it up. */
export const FIRST_FOREIGN_SERIAL = 180_000;

export const ACCOUNTS = {
  payables: {
    number: '4100274410',
    settings: { nickname: 'Payables', checkService: 'payee', achService: true },
    firstSerial: 104_201,
    checksPerRun: 22,
    vendors: vendors.BUILDING_SUPPLIERS,
  },
  subcontractors: {
    number: '4100275528',
    settings: { nickname: 'Subcontractors', reviewAmountCents: 2_500_000, achService: true },
    firstSerial: 102_051,
    checksPerRun: 6,
    vendors: vendors.SUBCONTRACTORS,
  },
  fleet: {
    number: '4100276073',
    settings: { nickname: 'Fleet', defaultDecision: 'pay' },
    firstSerial: 100_731,
    checksPerRun: 5,
    vendors: vendors.FLEET_SERVICES,
  },
  jobSites: {
    number: '4100277196',
    settings: { nickname: 'Job sites', checkService: 'reverse', reverseThresholdCents: 250_000 },
    firstSerial: 107_011,
    checksPerRun: 0,
    vendors: vendors.LOCAL_TRADES,
  },
  bakery: {
    number: '4100381207',
    settings: { nickname: 'Operating', achService: true },
    firstSerial: 103_601,
    checksPerRun: 16,
    vendors: vendors.FOOD_SUPPLIERS,
  },
  growers: {
    number: '4100382845',
    settings: { nickname: 'Growers', defaultDecision: 'pay' },
    firstSerial: 101_121,
    checksPerRun: 8,
    vendors: vendors.GROWERS,
  },
  clinics: {
    number: '4100459031',
    settings: { nickname: 'Clinics', checkService: 'payee' },
    firstSerial: 105_341,
    checksPerRun: 12,
    vendors: vendors.CLINIC_SUPPLIERS,
  },
  mobileUnit: {
    number: '4100459764',
    settings: { nickname: 'Mobile unit', staleAfterDays: 90 },
    firstSerial: 100_211,
    checksPerRun: 3,
    vendors: vendors.FLEET_SERVICES,
  },
  buildings: {
    number: '4100516382',
    settings: { nickname: 'Buildings', reviewAmountCents: 1_500_000 },
    firstSerial: 106_481,
    checksPerRun: 14,
    vendors: vendors.PROPERTY_SERVICES,
  },
  repairs: {
    number: '4100517659',
    settings: { nickname: 'Repairs', checkService: 'reverse', reverseThresholdCents: 100_000 },
    firstSerial: 101_901,
    checksPerRun: 0,
    vendors: vendors.LOCAL_TRADES,
  },
} as const satisfies Record<string, SampleAccount>;
