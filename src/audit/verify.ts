import { EMPTY_LOG, type Head, type LogRow, revisionHash } from "../store/chain.js";

export interface Fault {
  type: "ALTERED" | "MISSING" | "REORDERED";
  /** Null if the fault is not in a revision. */
  revision: number | null;
  message: string;
}

export interface Verification extends Head {
  intact: boolean;
  fault: Fault | null;
}

/** A record of the log that is kept outside it. It shows a log that was cut short or hashed anew. */
export interface Witness {
  what: string;
  revision?: number;
  hash?: string;
}

/** Follows a hash chain row by row, and works out what is wrong with the first row that breaks it. */
export class ChainCheck {
  private head = EMPTY_LOG;
  private readonly hashes = [EMPTY_LOG.hash];
  private fault?: Fault;

  add(row: LogRow): void {
    const revision = this.head.revision + 1;
    const fits = revisionHash(this.head.hash, { ...row, number: revision }) === row.hash;
    if (this.fault) {
      const message = `revision ${revision} is out of order: it comes after a later one`;
      if (fits) this.fault = { type: "REORDERED", revision, message };
    } else if (fits && row.number === revision) {
      this.head = { revision, hash: row.hash };
      this.hashes.push(row.hash);
    } else if (fits || row.number <= revision) {
      this.unreadable();
    } else {
      this.fault = { type: "MISSING", revision, message: `revision ${revision} is missing` };
    }
  }

  /** For a row that cannot even be read. */
  unreadable(): void {
    const revision = this.head.revision + 1;
    const message = `revision ${revision} has been altered: it does not match its hash`;
    this.fault ??= { type: "ALTERED", revision, message };
  }

  /** `revision` and `hash` are those of the last revision that follows from the ones before it. */
  result(witnesses: readonly Witness[]): Verification {
    const objections = witnesses.flatMap((one) => this.objection(one) ?? []);
    const rank = ({ revision }: Fault): number => revision ?? this.head.revision + 2;
    const fault = this.fault ?? objections.sort((a, b) => rank(a) - rank(b)).at(0) ?? null;
    return { ...this.head, intact: !fault, fault };
  }

  private objection({ what, revision, hash }: Witness): Fault | undefined {
    if (revision === undefined) {
      if (this.hashes.some((one) => one.startsWith(hash ?? ""))) return undefined;
      const message = `no revision has ${what}: the log has been altered or cut short`;
      return { type: "ALTERED", revision: null, message };
    }
    if (revision > this.head.revision) {
      const first = this.head.revision + 1;
      const message = `revision ${first} is missing: ${what} is of revision ${revision}`;
      return { type: "MISSING", revision: first, message };
    }
    if (hash === undefined || hash === this.hashes[revision]) return undefined;
    const message = `revision ${revision} or one before it has been altered: ${what} records another hash`;
    return { type: "ALTERED", revision, message };
  }
}

/** A hash, or the start of one, that someone noted down earlier. */
export function expectedHash(hash: string | null | undefined): Witness[] {
  return hash ? [{ what: `the hash ${hash}`, hash: hash.toLowerCase() }] : [];
}

export const HASH_PATTERN = /^[0-9a-f]{12,64}$/i;
