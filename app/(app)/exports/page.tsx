import type { Metadata } from 'next';
import { exportsPage } from '@/components/exports/exports-page';
import { signedInPage } from '@/components/page/signed-in-page';

export const metadata: Metadata = { title: 'Exports' };

export default signedInPage(({ actor, search }) =>
  exportsPage(actor, search, {
    title: 'Exports',
    description: 'Files for your accounting or treasury system. Choose the account and dates, then a format.',
  }),
);
