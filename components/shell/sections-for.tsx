import {
  ArrowLeftRight,
  Ban,
  Banknote,
  Bell,
  Building2,
  ChartColumn,
  Columns3,
  Download,
  FileClock,
  FileDown,
  FileInput,
  FileOutput,
  FolderSync,
  History,
  House,
  KeyRound,
  Landmark,
  Mail,
  PenLine,
  ScrollText,
  ScanText,
  Search,
  Send,
  Settings,
  ShieldBan,
  ShieldCheck,
  Store,
  Stamp,
  TriangleAlert,
  Upload,
  Users,
  Webhook,
  Wrench,
} from 'lucide-react';
import type { ReactNode } from 'react';
import type { Actor } from '@/lib/access/actor';
import { hasDuty, maySomewhere } from '@/lib/access/authorize';
import { countPendingApprovals, maySeeApprovals } from '@/lib/approvals/list-approvals';
import { summarizeDesk } from '@/lib/exceptions/get-desk';
import { maySeeMappings } from '@/lib/mappings/mapping-view';
import { countUnreadAlerts } from '@/lib/notifications/list-alerts';
import { maySeeOutbox } from '@/lib/notifications/list-outbox';
import { countPayeeReviews } from '@/lib/payee/review-payees';
import type { NavigationSection } from './navigation';

type Item = NavigationSection['items'][number];

function item(href: string, label: string, icon: ReactNode, count?: number): Item {
  return { href, label, icon, count };
}

/**
 * The pages that an actor can use. Each page still checks for itself. The bank's staff have the clients' pages as
 * well as their own, too many for one screen, so those start folded.
 */
export async function sectionsFor(actor: Actor): Promise<NavigationSection[]> {
  const [views, uploads, forBank] = [
    maySomewhere(actor, 'view'),
    maySomewhere(actor, 'upload'),
    hasDuty(actor, 'view_bank'),
  ];
  if (actor.role === 'teller') return [{ items: [item('/teller', 'Verify a check', <Banknote />)] }];
  const [desk, approvals, alerts, outbox, reviews] = await Promise.all([
    views && summarizeDesk(actor),
    maySeeApprovals(actor) && countPendingApprovals(actor),
    countUnreadAlerts(actor),
    maySeeOutbox(actor),
    forBank && countPayeeReviews(actor),
  ]);
  const sections: { label?: string; folded?: boolean; items: (Item | false)[] }[] = [
    {
      items: [
        item('/', 'Home', <House />),
        desk && item('/exceptions', 'Exceptions', <TriangleAlert />, desk.undecided.count),
        views && item('/exceptions/history', 'Exception history', <History />),
        approvals !== false && item('/approvals', 'Approvals', <Stamp />, approvals),
        item('/alerts', 'Alerts', <Bell />, alerts),
        outbox && item('/outbox', 'Outbox', <Mail />),
      ],
    },
    {
      label: 'Bank operations',
      items: [
        hasDuty(actor, 'load_presentment') && item('/presentment/new', 'Load presentment', <FileInput />),
        forBank && item('/presentment', 'Presentment log', <Landmark />),
        reviews !== false && item('/payee-review', 'Payee review', <ScanText />, reviews),
        forBank && item('/corrections', 'Corrections', <Wrench />),
        forBank && item('/returns', 'Returns and decisions', <Send />),
        hasDuty(actor, 'verify_checks') && item('/teller', 'Verify a check', <Banknote />),
      ],
    },
    {
      label: 'Issued checks',
      folded: forBank,
      items: [
        uploads && item('/issue-files/new', 'Submit a file', <Upload />),
        (views || uploads) && item('/issue-files', 'Processing log', <ScrollText />),
        views && item('/checks', 'Check search', <Search />),
        maySomewhere(actor, 'add') && item('/checks/add', 'Add checks', <PenLine />),
        views && maySomewhere(actor, 'void') && item('/checks/void', 'Void a check', <Ban />),
        views && item('/teller/log', 'Teller activity', <Store />),
        maySeeMappings(actor) && item('/mappings', 'File mappings', <Columns3 />),
      ],
    },
    {
      label: 'ACH',
      folded: forBank,
      items: [
        views && item('/ach/rules', 'ACH rules', <ShieldCheck />),
        views && item('/ach/blocks', 'Filters and blocks', <ShieldBan />),
        views && item('/ach/entries', 'Transaction search', <ArrowLeftRight />),
        maySomewhere(actor, 'run_reports') && item('/ach/files', 'ACH reporting files', <FileDown />),
      ],
    },
    {
      label: 'Reports',
      folded: forBank,
      items: [
        maySomewhere(actor, 'run_reports') && item('/reports', 'Reports', <ChartColumn />),
        maySomewhere(actor, 'run_reports') && item('/exports', 'Exports', <FileDown />),
        maySomewhere(actor, 'run_reports') &&
          item('/exports/paid-items', 'Paid items extract', <FileOutput />),
        maySomewhere(actor, 'run_reports') && item('/downloads', 'Downloads', <Download />),
      ],
    },
    {
      label: 'Administration',
      items: [
        actor.clientId === null
          ? forBank && item('/clients', 'Clients', <Building2 />)
          : views && item(`/clients/${actor.clientId}`, 'Accounts', <Building2 />),
        hasDuty(actor, 'view_client_access') && item('/users', 'Users', <Users />),
        hasDuty(actor, 'view_client_access') && item('/api-keys', 'API keys', <KeyRound />),
        hasDuty(actor, 'view_client_access') && item('/sftp', 'SFTP', <FolderSync />),
        hasDuty(actor, 'view_client_access') && item('/webhooks', 'Webhooks', <Webhook />),
        hasDuty(actor, 'read_audit_log') && item('/audit', 'Audit log', <FileClock />),
        forBank && item('/settings', 'Settings', <Settings />),
      ],
    },
  ];
  return sections
    .map((section) => ({ ...section, items: section.items.filter((offered) => offered !== false) }))
    .filter(({ items }) => items.length > 0);
}
