import type { Metadata } from 'next';
import { exportsPage } from '@/components/exports/exports-page';
import { signedInPage } from '@/components/page/signed-in-page';

export const metadata: Metadata = { title: 'ACH reporting files' };

export default signedInPage(({ actor, search }) =>
  exportsPage(actor, search, {
    title: 'ACH reporting files',
    description:
      'Received entries and their remittance details, with those that were returned or await a decision.',
    only: 'ach',
  }),
);
