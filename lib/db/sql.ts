import { Prisma } from './generated/client';

/** A piece of SQL whose values travel as parameters. Pieces nest. */
export type Sql = Prisma.Sql;

export const sql = Prisma.sql;
