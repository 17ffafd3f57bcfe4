import type { ReactNode } from 'react';
import { PAGE_ROWS } from '@/components/page/read-filters';
import type { Search } from '@/components/page/signed-in-page';
import { Card } from '@/components/ui/card';
import type { Actor } from '@/lib/access/actor';
import { hasDuty } from '@/lib/access/authorize';
import { findSide } from '@/lib/mailboxes/find-mailbox';
import { listFolders } from '@/lib/mailboxes/folders/find-folders';
import { folderChoices } from '@/lib/mailboxes/folders/folder-choices';
import { getConnection } from '@/lib/mailboxes/get-connection';
import { countOutbound, listOutbound } from '@/lib/mailboxes/outbound/list-outbound';
import { listApiKeys } from '@/lib/users/list-api-keys';
import { dutyToManage } from '@/lib/users/sides';
import { AddKeyButton } from './add-key-button';
import { ConnectionCard } from './connection-card';
import { AddFolderButton } from './folder-dialogs';
import { FolderTable } from './folder-table';
import { OutboundTable } from './outbound-table';
import { SshKeyTable } from './ssh-key-table';

/** `side` is a client's ID, or `THE_BANK`. */
export async function mailboxCards(actor: Actor, side: string, search: Search): Promise<ReactNode> {
  const clientId = await findSide(actor, side);
  const page = { clientId: side, limit: PAGE_ROWS };
  const [connection, keys, folders, outbound, tally, choices] = await Promise.all([
    getConnection(actor, side),
    listApiKeys(actor, { ...page, kind: 'ssh', cursor: search.keysCursor }),
    listFolders(actor, side),
    listOutbound(actor, { ...page, cursor: search.cursor }),
    countOutbound(actor, page),
    hasDuty(actor, dutyToManage(clientId)) ? folderChoices(actor, clientId) : null,
  ]);
  const forBank = clientId === null;

  return (
    <>
      <ConnectionCard {...connection} />
      <Card
        flush
        title="Keys"
        description="A program signs in with one of these, and can do what its entitlements allow."
        actions={choices && <AddKeyButton side={side} />}
      >
        <SshKeyTable {...keys} />
      </Card>
      <Card
        flush
        title="Inbound folders"
        description={
          forBank
            ? 'Each takes presentment files.'
            : 'Each takes issued check files, and reads them in one way.'
        }
        actions={choices && <AddFolderButton side={side} choices={choices} />}
      >
        <FolderTable folders={folders} side={side} choices={choices} />
      </Card>
      <Card
        flush
        title="Outbound folder"
        description={`A result for each file that was sent, ${forBank ? 'the return and decision files, ' : ''}and the files of schedules.`}
      >
        <OutboundTable {...outbound} {...tally} />
      </Card>
    </>
  );
}
