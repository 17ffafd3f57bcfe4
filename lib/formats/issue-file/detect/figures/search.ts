import { type Piece, type Role, ROLES } from './piece';

const KEPT_PER_STATE = 5;
const HOPELESS_BITS = 30;

/** One way to read all of a file's figures. */
export interface Reading {
  bits: number;
  /** In the order of the row. */
  pieces: Piece[];
  account: Piece | undefined;
  serial: Piece;
  amount: Piece;
  issueDate: Piece | undefined;
}

interface Path {
  bits: number;
  /** Equal for paths that give the same values, however they share out the padding. */
  outcome: number;
  piece: Piece | null;
  before: Path | null;
}

/** The paths that have reached one position, by the set of roles that they have filled. */
type Frontier = Map<number, Path[]>;

function outcomeOf({ role, fits }: Piece): number {
  if (role === null) return 0;
  const text = role + (fits[role]?.parsed.join().replaceAll('-', '') ?? '');
  let hash = 0;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 16_777_619);
  return hash;
}

function offer(frontier: Frontier, roles: number, path: Path): void {
  const paths = frontier.get(roles) ?? [];
  const [best, worst] = [paths[0], paths[KEPT_PER_STATE - 1]];
  if ((best && path.bits > best.bits + HOPELESS_BITS) || (worst && path.bits >= worst.bits)) return;
  const twin = paths.find(({ outcome }) => outcome === path.outcome);
  if (twin && twin.bits <= path.bits) return;
  const kept = [...paths.filter((other) => other !== twin), path].sort((one, other) => one.bits - other.bits);
  frontier.set(roles, kept.slice(0, KEPT_PER_STATE));
}

function toReading(path: Path, absentBits: Record<'account' | 'issueDate', number>): Reading[] {
  const pieces: Piece[] = [];
  for (let step: Path | null = path; step?.piece; step = step.before) pieces.unshift(step.piece);
  const find = (role: Role): Piece | undefined => pieces.find((piece) => piece.role === role);
  const [account, serial, amount, issueDate] = ROLES.map(find);
  if (!serial || !amount) return [];
  const bits = path.bits + (account ? 0 : absentBits.account) + (issueDate ? 0 : absentBits.issueDate);
  return [{ bits, pieces, account, serial, amount, issueDate }];
}

/**
 * The cheapest ways to cover a row with pieces, no role twice, that differ in some value. The pieces come in
 * order of their starts.
 */
export function findReadings(
  pieces: readonly Piece[],
  absentBits: Record<'account' | 'issueDate', number>,
): Reading[] {
  const starts = [...new Set(pieces.map(({ slot }) => slot.from))];
  const frontiers = Array.from({ length: starts.length + 1 }, (): Frontier => new Map());
  const frontierAt = (position: number): Frontier | undefined =>
    frontiers.at(starts.findIndex((start) => start >= position));
  frontiers[0]?.set(0, [{ bits: 0, outcome: 0, piece: null, before: null }]);
  for (const piece of pieces) {
    const [origin, target] = [frontierAt(piece.slot.from), frontierAt(piece.slot.to)];
    if (!origin || !target) continue;
    const flag = piece.role === null ? 0 : 1 << ROLES.indexOf(piece.role);
    const outcome = outcomeOf(piece);
    for (const [roles, paths] of origin) {
      if (roles & flag) continue;
      for (const before of paths) {
        offer(target, roles | flag, {
          bits: before.bits + piece.bits,
          outcome: before.outcome ^ outcome,
          piece,
          before,
        });
      }
    }
  }
  const finished = [...(frontiers.at(-1)?.values() ?? [])].flat();
  return finished.flatMap((path) => toReading(path, absentBits)).sort((one, other) => one.bits - other.bits);
}
