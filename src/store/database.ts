import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import type { Logger } from "pino";
import { Prisma, PrismaClient } from "./generated/client.js";
import { migrate } from "./migrate.js";

export type {
  Catalog as CatalogRow,
  Comment,
  Event,
  Model as ModelRow,
  Role,
  Run,
  RunStatus,
  Settlement,
  SignOff,
  Study,
  Tag,
  Token,
  User,
} from "./generated/client.js";

/** For putting a raw query together from parts. */
export const { sql } = Prisma;
export type Sql = Prisma.Sql;

/** The client, or a transaction of it. */
export type Queries = Prisma.TransactionClient;

export interface Database {
  prisma: PrismaClient;
  pool: pg.Pool;
  close(): Promise<void>;
}

const CONNECT_TIMEOUT_MS = 10_000;

/** For the transactions that carry a whole model or all of a run's results. */
export const LONG_TRANSACTION = { maxWait: CONNECT_TIMEOUT_MS, timeout: 600_000 };

/** Connects, and brings the tables up to date. */
export async function openDatabase(url: string, log: Logger): Promise<Database> {
  const pool = new pg.Pool({
    connectionString: url,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    // Prisma's adapter sends and reads times as if the session were in UTC. An acknowledged edit
    // must be on disk, whatever the database's own default.
    options: "-c TimeZone=UTC -c synchronous_commit=on",
  });
  // With no listener, a dropped connection would end the process.
  const dropped = (error: Error): void =>
    log.warn(`a database connection dropped: ${error.message}`);
  pool.on("error", () => undefined);
  pool.on("connect", (client) => client.on("error", dropped));
  try {
    await migrate(pool);
  } catch (error) {
    await pool.end();
    const { message, code } = error as NodeJS.ErrnoException;
    throw new Error(`cannot open the database: ${message || code}`, { cause: error });
  }
  const prisma = new PrismaClient({ adapter: new PrismaPg(pool) });
  const close = async (): Promise<void> => {
    await prisma.$disconnect();
    await pool.end();
  };
  return { prisma, pool, close };
}
