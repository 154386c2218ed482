import type { Queries, User } from "./database.js";

export type EventAction =
  | `USER_${"CREATED" | "DISABLED" | "ENABLED"}`
  | `TOKEN_${"CREATED" | "REVOKED"}`
  | `TAG_${"CREATED" | "REMOVED" | "SIGNED_OFF"}`
  | `ARCHIVE_${"EXPORTED" | "IMPORTED"}`
  | `CATALOG_${"ADDED" | "REMOVED"}`
  | "MODEL_CREATED"
  | "MODEL_FORKED"
  | "ROLE_CHANGED";

/** Belongs in the transaction that does what it records. */
export async function recordEvent(
  db: Queries,
  modelId: string | null,
  by: User | null,
  action: EventAction,
  text: string,
): Promise<void> {
  await db.event.create({ data: { modelId, author: by?.name, action, text } });
}
