interface DatabaseError {
  code?: string;
  severity?: string;
  cause?: { originalCode?: string; kind?: string; severity?: string };
  meta?: { driverAdapterError?: DatabaseError };
}

/** Postgres is starting, stopping or full, or the network has no way to it. */
const OUTAGE_CODE =
  /^(0800\d|57P0\d|53300|E(CONNREFUSED|CONNRESET|PIPE|TIMEDOUT|HOSTUNREACH|NETUNREACH|NOTFOUND|AI_AGAIN))$/;
const PRISMA_OUTAGE_KINDS = ['DatabaseNotReachable', 'ConnectionClosed', 'SocketTimeout'];
/** The driver, its pool and Prisma give these no code of their own. */
const OUTAGE_MESSAGE =
  /(^|\n)(Connection terminated|Client has encountered a connection error|timeout exceeded when trying to connect|Transaction API error: Unable to start a transaction)/;

/** The SQLSTATE of an error from the driver, whether or not Prisma has wrapped it. */
function sqlState(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  const { code, cause, meta } = error as DatabaseError;
  return meta?.driverAdapterError?.cause?.originalCode ?? cause?.originalCode ?? code;
}

export function isDeadlock(error: unknown): boolean {
  return sqlState(error) === '40P01';
}

export function isUniqueViolation(error: unknown): boolean {
  return sqlState(error) === '23505';
}

/** The connection was lost, or none could be had. The same work may well succeed later. */
export function isOutage(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const { severity, cause, meta } = error as DatabaseError;
  const wrapped = meta?.driverAdapterError?.cause ?? cause;
  return (
    (wrapped?.severity ?? severity) === 'FATAL' ||
    OUTAGE_CODE.test(sqlState(error) ?? '') ||
    PRISMA_OUTAGE_KINDS.includes(wrapped?.kind ?? '') ||
    OUTAGE_MESSAGE.test(error.message)
  );
}
