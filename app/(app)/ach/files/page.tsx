import type { Metadata } from 'next';
import { exportsPage } from '@/components/exports/exports-page';
import { signedInPage } from '@/components/page/signed-in-page';

export const metadata: Metadata = { title: 'ACH Reporting Files' };

export default signedInPage(({ actor, search }) =>
  exportsPage(actor, search, {
    title: 'ACH Reporting Files',
    description:
      'Received entries and their remittance details, with those that were returned or await a decision.',
    only: 'ach',
  }),
);
