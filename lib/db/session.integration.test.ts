import { expect, test } from 'vitest';
import { useDatabase } from '@/lib/testing/database';
import { pool } from './pool';
import { withSession } from './session';

useDatabase({ migrated: false });

const SILENCE = `
  SELECT current_setting('tcp_user_timeout')::integer / 1000 AS "whileSending",
    current_setting('tcp_keepalives_idle')::integer
      + current_setting('tcp_keepalives_interval')::integer * current_setting('tcp_keepalives_count')::integer AS "whileIdle"`;

// Postgres reads these back from the socket, and only Linux has them all.
test.runIf(process.platform === 'linux')(
  'Postgres gives a silent machine 30 seconds, idle or not',
  async () => {
    const answers = [
      await pool().query(SILENCE),
      await withSession(process.env.DATABASE_URL, (client) => client.query(SILENCE)),
    ];

    for (const { rows } of answers) expect(rows).toEqual([{ whileSending: 30, whileIdle: 30 }]);
  },
);
