import type { SortOrder } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';

/** As in the definition of `issued_checks.era`. */
const ERA_BITS = 18n;
/** A payee that these do not fill a page with is rare, and one search of all the rest is then quicker. */
const ERAS_TRIED = 8n;

type Filter = Prisma.IssuedCheckWhereInput;

const firstIdOf = (era: bigint): bigint => era << ERA_BITS;

/** In the order given, and together the whole register from `start` on. The IDs bound a scan of the key. */
function* stretches(start: bigint, order: SortOrder): Generator<Filter> {
  const step = order === 'asc' ? 1n : -1n;
  const rest = start + step * ERAS_TRIED;
  for (let era = start; era !== rest; era += step) {
    if (era < 0n) return;
    yield { era, id: { gte: firstIdOf(era), lt: firstIdOf(era + 1n) } };
  }
  yield { id: order === 'asc' ? { gte: firstIdOf(rest) } : { lt: firstIdOf(rest + 1n) } };
}

/**
 * Fills a page of a payee search in the order in which checks were added. The payee index cannot give its
 * matches in order, so one query would fetch them all. It can give those of one era.
 */
export async function findByEra<Row>(
  { where, order, take }: { where: Filter; order: SortOrder; take: number },
  find: (stretch: Filter, take: number) => Promise<Row[]>,
): Promise<Row[]> {
  const first = await db().issuedCheck.findFirst({ where, orderBy: { id: order }, select: { era: true } });
  const found: Row[] = [];
  for (const stretch of first ? stretches(first.era, order) : []) {
    found.push(...(await find(stretch, take - found.length)));
    if (found.length === take) break;
  }
  return found;
}
