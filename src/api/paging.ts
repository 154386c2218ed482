import type { Found, Window } from "../audit/revisions.js";
import { Refusal } from "../store/refusal.js";
import type { PageInfo } from "./resolver-types.generated.js";

const MAX_PAGE = 10_000;
const DEFAULT_PAGE = 100;

export interface PageArguments {
  first?: number | null;
  after?: string | null;
}

export interface Page<T> {
  nodes: T[];
  pageInfo: PageInfo;
  totalCount: number;
}

export function pageSize(asked: number | null | undefined, name = "first"): number {
  const size = asked ?? DEFAULT_PAGE;
  if (size >= 0 && size <= MAX_PAGE) return size;
  throw new Refusal("BAD_USER_INPUT", `${name} must be from 0 to ${MAX_PAGE}, not ${size}`);
}

/** A position in a list, and the moment of the list: a revision or a time, or 0 if it is fixed. */
export interface Cursor {
  position: number;
  moment: number;
  /** For a list that is of two revisions: the other one. */
  base?: number;
}

function writeCursor({ position, moment, base }: Cursor): string {
  return Buffer.from(`${position}@${moment}${base === undefined ? "" : `@${base}`}`).toString(
    "base64url",
  );
}

export function readCursor(text: string | null | undefined): Cursor | undefined {
  if (text === null || text === undefined) return undefined;
  const match = /^(\d{1,9})@(\d{1,13})(?:@(\d{1,9}))?$/.exec(
    Buffer.from(text, "base64url").toString(),
  );
  if (!match) throw new Refusal("BAD_USER_INPUT", `"${text}" is not a cursor`);
  return {
    position: Number(match[1]),
    moment: Number(match[2]),
    base: match[3] ? Number(match[3]) : undefined,
  };
}

/** The page that holds `nodes`, when `skipped` items come before them. Positions count from 1. */
export function pageAt<T>(
  nodes: T[],
  skipped: number,
  totalCount: number,
  moment = 0,
  base?: number,
): Page<T> {
  const cursor = (position: number): string | null =>
    nodes.length > 0 ? writeCursor({ position, moment, base }) : null;
  const pageInfo = {
    hasPreviousPage: skipped > 0,
    hasNextPage: skipped + nodes.length < totalCount,
    startCursor: cursor(skipped + 1),
    endCursor: cursor(skipped + nodes.length),
  };
  return { nodes, pageInfo, totalCount };
}

/** The part of a list that the arguments ask for, in Prisma's words. */
export function pageRange({ first, after }: PageArguments): { skip: number; take: number } {
  return { skip: readCursor(after)?.position ?? 0, take: pageSize(first) };
}

export function pageOf<T>(
  items: readonly T[],
  page: PageArguments,
  moment = 0,
  base?: number,
): Page<T> {
  const { skip, take } = pageRange(page);
  return pageAt(items.slice(skip, skip + take), skip, items.length, moment, base);
}

export interface TwoWayArguments extends PageArguments {
  last?: number | null;
  before?: string | null;
}

/** The stretch of a list of revisions that the arguments ask for. A cursor holds a revision. */
export function windowOf({ first = null, after, last = null, before }: TwoWayArguments): Window {
  if (first !== null && last !== null)
    throw new Refusal("BAD_USER_INPUT", "give first or last, not both");
  return {
    after: readCursor(after)?.position ?? 0,
    before: readCursor(before)?.position ?? 2 ** 31 - 1,
    size: last === null ? pageSize(first) : pageSize(last, "last"),
    fromEnd: last !== null,
  };
}

export function numberedPage<T>(nodes: T[], { numbers, skipped, total }: Found): Page<T> {
  const page = pageAt(nodes, skipped, total);
  const [startCursor, endCursor] = [numbers.at(0), numbers.at(-1)].map((position) =>
    position === undefined ? null : writeCursor({ position, moment: 0 }),
  );
  return { ...page, pageInfo: { ...page.pageInfo, startCursor, endCursor } };
}
