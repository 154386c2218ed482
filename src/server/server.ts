import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import type { Logger } from "pino";
import type { Services } from "../api/context.js";
import { httpApi } from "../api/http-api.js";
import { ModelStates } from "../api/model-states.js";
import { buildSchema } from "../api/schema.js";
import { StoredResults } from "../api/stored-results.js";
import { SubscriptionServer } from "../api/subscription-server.js";
import { Indexer } from "../audit/indexer.js";
import type { SolverOptions } from "../engine/system/factoriser.js";
import { openDatabase } from "../store/database.js";
import { startEmbeddedDatabase } from "../store/embedded/embedded-database.js";
import { Notifications } from "../store/notifications.js";
import { ensureAdmin } from "../store/users.js";
import { LiveAnalysis } from "../studies/live-analysis.js";
import type { CommitListener } from "../sync/room.js";
import { Rooms } from "../sync/rooms.js";
import { SyncServer } from "../sync/sync-server.js";
import { WorkerPool } from "./worker-pool.js";

export interface ServerOptions {
  host: string;
  /** 0 takes any free port. */
  port: number;
  /** An outside PostgreSQL, or the folder for the embedded one. */
  database: { url: string } | { folder: string };
  workers: number;
  /** For each of those workers. What is left out is taken from the environment. */
  solver?: SolverOptions;
  adminToken?: string;
  log: Logger;
  /** How long a model that nobody is using stays in memory. */
  roomIdleMs?: number;
}

export interface RunningServer {
  url: string;
  services: Services;
  /** The administrator's token, if this start made one. */
  newAdminToken?: string;
  stop(): Promise<void>;
}

/** What to undo, last first. */
type Undo = (step: () => Promise<void>) => void;

/** How long open connections get to finish when the server stops. */
const GRACE_MS = 3000;

async function databaseUrl({ database }: ServerOptions, undo: Undo): Promise<string> {
  if ("url" in database) return database.url;
  const embedded = await startEmbeddedDatabase(database.folder);
  undo(() => embedded.stop());
  return embedded.url;
}

async function openServices(
  options: ServerOptions,
  undo: Undo,
): Promise<{ services: Services; url: string }> {
  const { log } = options;
  const url = await databaseUrl(options, undo);
  const database = await openDatabase(url, log);
  undo(() => database.close());
  const notifications = new Notifications(url, log);
  undo(() => notifications.close());
  await notifications.connect();
  const indexer: Indexer = new Indexer(database, log, async (id) =>
    rooms.opened(id)?.read(() => undefined),
  );
  undo(() => indexer.close());
  const live = new LiveAnalysis(database, log);
  undo(() => live.close());
  await live.resume();
  const onCommit: CommitListener = (modelId, rows) => {
    indexer.offer(modelId, rows);
    live.edited(
      modelId,
      rows.flatMap(({ recording }) => recording.changes),
    );
  };
  const rooms = new Rooms(database.prisma, log, onCommit, options.roomIdleMs);
  undo(() => rooms.close());
  const states = new ModelStates(database.prisma, rooms, indexer);
  const results = new StoredResults(database.prisma);
  return { services: { database, notifications, rooms, indexer, live, states, results, log }, url };
}

async function listen(http: Server, { host, port }: ServerOptions): Promise<string> {
  try {
    await once(http.listen(port, host), "listening");
  } catch (error) {
    const taken = (error as NodeJS.ErrnoException).code === "EADDRINUSE";
    throw taken ? new Error(`port ${port} is in use; give another with --port`) : error;
  }
  const shown = ["0.0.0.0", "::"].includes(host) ? "127.0.0.1" : host;
  return `http://${shown.includes(":") ? `[${shown}]` : shown}:${(http.address() as AddressInfo).port}`;
}

async function serve(services: Services, options: ServerOptions, undo: Undo): Promise<string> {
  const schema = buildSchema();
  const api = await httpApi(schema, services);
  undo(() => api.stop());
  const subscriptions = new SubscriptionServer(schema, services);
  const sync = new SyncServer(services.database.prisma, services.rooms, services.notifications);
  const http = createServer(api.app).on("upgrade", (request, stream, head) => {
    stream.on("error", () => undefined);
    const [path, query] = (request.url ?? "").split("?");
    const modelId = /^\/sync\/([^/]+)$/.exec(path)?.[1];
    if (modelId) void sync.upgrade(request, stream, head, modelId, new URLSearchParams(query));
    else if (path === "/graphql") subscriptions.upgrade(request, stream, head);
    else stream.end("HTTP/1.1 404 Not Found\r\nConnection: close\r\n\r\n");
  });
  const url = await listen(http, options);
  undo(async () => {
    const closed = new Promise((resolve) => http.close(resolve));
    await sync.close();
    await Promise.race([
      Promise.all([subscriptions.close(), closed]),
      sleep(GRACE_MS, undefined, { ref: false }),
    ]);
    http.closeAllConnections();
  });
  return url;
}

/** Starts the database, the API, sync and the workers. If any fails, the rest are stopped again. */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const steps: (() => Promise<void>)[] = [];
  const undo: Undo = (step) => void steps.push(step);
  const stop = async (): Promise<void> => {
    for (let step = steps.pop(); step; step = steps.pop()) {
      await step().catch((error: unknown) =>
        options.log.error({ err: error }, "a part of the server did not stop"),
      );
    }
  };
  try {
    const { services, url: storeUrl } = await openServices(options, undo);
    if (options.adminToken) await ensureAdmin(services.database, options.adminToken);
    const url = await serve(services, options, undo);
    // After listening, so that a start that fails does not use up the one showing of the token.
    const newAdminToken = options.adminToken ? undefined : await ensureAdmin(services.database);
    const workers = new WorkerPool(storeUrl, options.workers, options.log, options.solver);
    undo(() => workers.stop());
    return { url, services, newAdminToken, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
