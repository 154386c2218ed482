import type { Logger } from "pino";
import type { CurrentIndex, Indexer } from "../audit/indexer.js";
import type { Database, Role, Run, Study, User } from "../store/database.js";
import { requireRole } from "../store/models.js";
import type { Notifications } from "../store/notifications.js";
import { Refusal, storableText } from "../store/refusal.js";
import { authenticate } from "../store/users.js";
import type { LiveAnalysis } from "../studies/live-analysis.js";
import type { Rooms } from "../sync/rooms.js";
import { Lookups } from "./lookups.js";
import type { ModelStates } from "./model-states.js";
import type { ModelParent } from "./parents.js";
import type { StoredResults } from "./stored-results.js";

export interface Services {
  database: Database;
  notifications: Notifications;
  rooms: Rooms;
  indexer: Indexer;
  live: LiveAnalysis;
  states: ModelStates;
  results: StoredResults;
  log: Logger;
}

/** One request, or one look by a subscription. Every way to a model or a run goes through here. */
export class Context {
  readonly lookups: Lookups;
  private signedIn?: Promise<User>;

  constructor(
    readonly services: Services,
    private readonly token: string | undefined,
  ) {
    this.lookups = new Lookups(services);
  }

  get db(): Database["prisma"] {
    return this.services.database.prisma;
  }

  /** The same caller, with nothing remembered of their access. */
  afresh(): Context {
    return new Context(this.services, this.token);
  }

  user(): Promise<User> {
    return (this.signedIn ??= authenticate(this.db, this.token));
  }

  async admin(): Promise<User> {
    const user = await this.user();
    if (!user.isAdmin) throw new Refusal("FORBIDDEN", "this is for administrators");
    return user;
  }

  async model(id: string, needed: Role): Promise<ModelParent> {
    const { model, role } = await requireRole(this.db, await this.user(), id, needed);
    return { ...model, role };
  }

  /** For a model that the caller has been found to have a role in. */
  index(modelId: string): Promise<CurrentIndex> {
    return this.services.indexer.current(modelId);
  }

  run(id: string, needed: Role): Promise<Run> {
    return this.ofModel(
      `run ${id}`,
      needed,
      this.db.run.findUnique({ where: { id: storableText(id) } }),
    );
  }

  study(id: string, needed: Role): Promise<Study> {
    return this.ofModel(
      `study ${id}`,
      needed,
      this.db.study.findUnique({ where: { id: storableText(id) } }),
    );
  }

  /** A reviewer may stop their own work, and an editor anyone's. */
  async mayStop({ modelId, startedById }: Run | Study): Promise<void> {
    await this.model(modelId, startedById === (await this.user()).id ? "REVIEWER" : "EDITOR");
  }

  private async ofModel<T extends { modelId: string }>(
    what: string,
    needed: Role,
    query: Promise<T | null>,
  ): Promise<T> {
    await this.user();
    const notFound = new Refusal("NOT_FOUND", `there is no ${what} that you can see`);
    const found = await query;
    if (!found) throw notFound;
    await this.model(found.modelId, needed).catch((error: unknown) => {
      throw error instanceof Refusal && error.code === "NOT_FOUND" ? notFound : error;
    });
    return found;
  }
}
