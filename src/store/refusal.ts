import { nameProblem } from "../model/values.js";

export type RefusalCode =
  | "UNAUTHENTICATED"
  | "FORBIDDEN"
  | "NOT_FOUND"
  | "BAD_USER_INPUT"
  | "CONFLICT"
  | "NO_RESULTS"
  | "LOG_DAMAGED"
  | "UNAVAILABLE";

/** An error whose message is meant for the user. */
export class Refusal extends Error {
  override readonly name = "Refusal";

  constructor(
    readonly code: RefusalCode,
    message: string,
  ) {
    super(message);
  }
}

export function requireName(what: string, name: string): string {
  const cause = nameProblem(name);
  if (cause) throw new Refusal("BAD_USER_INPUT", `${what} ${cause}`);
  return name;
}

const MAX_TEXT_LENGTH = 10_000;

/** A message, a note or a comment as it can be stored; null if it is blank. */
export function checkedText(what: string, text: string | null | undefined): string | null {
  if (!text?.trim()) return null;
  if (text.length <= MAX_TEXT_LENGTH) return storableText(text);
  throw new Refusal("BAD_USER_INPUT", `${what} must be at most ${MAX_TEXT_LENGTH} characters`);
}

/** PostgreSQL's text has no room for a null character or half of a surrogate pair. */
export function storableText(text: string): string {
  return text.replace(/\p{Cs}/gu, "\uFFFD").replaceAll("\0", "\uFFFD");
}
