import { DEMO_USERS } from '../sign-ins';
import { ACCOUNTS, type SampleAccount } from './accounts';

export interface SampleUser {
  name: string;
  email: string;
}

export interface SampleClient {
  name: string;
  accounts: readonly SampleAccount[];
  /** Decides the exceptions and, where there is no clerk, also sends the files. */
  admin: SampleUser;
  clerk?: SampleUser;
  /** The days of the week on which it prints checks. Sunday is 0. */
  runWeekdays: readonly number[];
}

const [MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY] = [1, 2, 3, 4, 5];

/** The client that a visitor signs in to. */
export const MAIN_CLIENT: SampleClient = {
  name: 'Alder Creek Builders',
  accounts: [ACCOUNTS.payables, ACCOUNTS.subcontractors, ACCOUNTS.fleet, ACCOUNTS.jobSites],
  admin: DEMO_USERS.clientAdmin,
  clerk: DEMO_USERS.clientUser,
  runWeekdays: [TUESDAY, FRIDAY],
};

export const CLIENTS: readonly SampleClient[] = [
  MAIN_CLIENT,
  {
    name: 'Copperleaf Baking Company',
    accounts: [ACCOUNTS.bakery, ACCOUNTS.growers],
    admin: { name: 'Controller', email: 'copperleaf@example.com' },
    runWeekdays: [WEDNESDAY],
  },
  {
    name: 'Bluestem Veterinary Group',
    accounts: [ACCOUNTS.clinics, ACCOUNTS.mobileUnit],
    admin: { name: 'Practice Manager', email: 'bluestem@example.com' },
    runWeekdays: [THURSDAY],
  },
  {
    name: 'Tamarack Row Properties',
    accounts: [ACCOUNTS.buildings, ACCOUNTS.repairs],
    admin: { name: 'Property Accountant', email: 'tamarack@example.com' },
    runWeekdays: [MONDAY],
  },
];

export function ownerOf(accountNumber: string): SampleClient | undefined {
  return CLIENTS.find(({ accounts }) => accounts.some(({ number }) => number === accountNumber));
}
