import {
  Ban,
  Columns3,
  FileInput,
  History,
  House,
  Landmark,
  ScrollText,
  Search,
  TriangleAlert,
  Upload,
} from 'lucide-react';
import type { Actor } from '@/lib/access/actor';
import { hasDuty, maySomewhere } from '@/lib/access/authorize';
import { summarizeDesk } from '@/lib/exceptions/get-desk';
import { maySeeMappings } from '@/lib/mappings/mapping-view';
import type { NavigationSection } from './navigation';

interface OfferedSection {
  label?: string;
  items: (NavigationSection['items'][number] | false)[];
}

/** The pages that an actor can use. Each page still checks for itself. */
export async function sectionsFor(actor: Actor): Promise<NavigationSection[]> {
  const [views, uploads] = [maySomewhere(actor, 'view'), maySomewhere(actor, 'upload')];
  const count = views ? (await summarizeDesk(actor)).undecided.count : 0;
  const sections: OfferedSection[] = [
    {
      items: [
        { href: '/', label: 'Home', icon: <House /> },
        views && { href: '/exceptions', label: 'Exceptions', icon: <TriangleAlert />, count },
        views && { href: '/exceptions/history', label: 'Exception history', icon: <History /> },
      ],
    },
    {
      label: 'Issued checks',
      items: [
        uploads && { href: '/issue-files/new', label: 'Submit a file', icon: <Upload /> },
        (views || uploads) && { href: '/issue-files', label: 'Processing log', icon: <ScrollText /> },
        views && { href: '/checks', label: 'Check search', icon: <Search /> },
        views &&
          maySomewhere(actor, 'void') && { href: '/checks/void', label: 'Void a check', icon: <Ban /> },
        maySeeMappings(actor) && { href: '/mappings', label: 'File mappings', icon: <Columns3 /> },
      ],
    },
    {
      label: 'Bank operations',
      items: [
        hasDuty(actor, 'load_presentment') && {
          href: '/presentment/new',
          label: 'Load presentment',
          icon: <FileInput />,
        },
        hasDuty(actor, 'view_bank') && { href: '/presentment', label: 'Presentment log', icon: <Landmark /> },
      ],
    },
  ];
  return sections
    .map((section) => ({ ...section, items: section.items.filter((item) => item !== false) }))
    .filter(({ items }) => items.length > 0);
}
