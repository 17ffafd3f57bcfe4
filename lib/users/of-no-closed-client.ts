/** Closing a client shuts out its users and keys, whatever their own state. */
export const OF_NO_CLOSED_CLIENT = { OR: [{ clientId: null }, { client: { closedAt: null } }] };
