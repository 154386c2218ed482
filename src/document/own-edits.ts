import * as Y from "yjs";
import { ModelError } from "../model/diagnostics.js";
import { mention } from "../model/model-index.js";
import { itemsOf } from "../model/fields.js";
import { type Kind, KINDS, referencesOf } from "../model/model.js";
import { entityMap, readEntity, settingsMap } from "./document.js";

interface Created {
  kind: Kind;
  id: string;
}

/**
 * Undo and redo of the transactions with one origin. Yjs already leaves alone a field that someone
 * else has set since; this also keeps an entity that someone else has since changed or used.
 */
export class OwnEdits {
  private readonly manager: Y.UndoManager;
  private readonly stops: (() => void)[];
  private readonly usedByOthers = new Set<unknown>();
  private justCreated: Created[] = [];

  constructor(
    private readonly doc: Y.Doc,
    origin: unknown,
  ) {
    const maps = [settingsMap(doc), ...KINDS.map((kind) => entityMap(doc, kind))];
    this.manager = new Y.UndoManager(maps, {
      trackedOrigins: new Set([origin]),
      captureTimeout: 0,
    });
    this.manager.on("stack-item-added", ({ stackItem }) => {
      stackItem.meta.set(this, this.justCreated);
      this.justCreated = [];
    });
    this.stops = KINDS.map((kind) => {
      const observer = (events: Y.YEvent<Y.Map<unknown>>[], transaction: Y.Transaction): void => {
        const isOwn = transaction.origin === origin || transaction.origin === this.manager;
        for (const event of events) this.note(kind, event, isOwn);
      };
      entityMap(doc, kind).observeDeep(observer);
      return () => entityMap(doc, kind).unobserveDeep(observer);
    });
  }

  /** Returns false if there was nothing to undo. Throws a ModelError for a step that must stay. */
  undo(): boolean {
    return this.takeStep(this.manager.undoStack, () => this.manager.undo());
  }

  redo(): boolean {
    return this.takeStep(this.manager.redoStack, () => this.manager.redo());
  }

  destroy(): void {
    for (const stop of this.stops) stop();
    this.manager.destroy();
  }

  private note(kind: Kind, event: Y.YEvent<Y.Map<unknown>>, isOwn: boolean): void {
    const added = [...event.keys].filter(([, { action }]) => action === "add").map(([id]) => id);
    if (isOwn) {
      for (const id of event.path.length === 0 ? added : []) {
        this.justCreated.push({ kind, id });
        this.usedByOthers.delete(id);
      }
      return;
    }
    for (const id of event.path.length === 0 ? added : [String(event.path[0])]) {
      const entity = entityMap(this.doc, kind).get(id);
      if (!(entity instanceof Y.Map)) continue;
      this.usedByOthers.add(id);
      for (const { field } of referencesOf(kind)) {
        for (const used of itemsOf(entity.get(field))) this.usedByOthers.add(used);
      }
    }
  }

  private takeStep(stack: Y.UndoManager["undoStack"], pop: () => unknown): boolean {
    for (let step = stack.at(-1); step; step = stack.at(-1)) {
      const created = step.meta.get(this) as Created[];
      const inUse = created.find(
        ({ kind, id }) => this.usedByOthers.has(id) && entityMap(this.doc, kind).has(id),
      );
      if (inUse) {
        stack.pop();
        const what = mention(inUse.kind, readEntity(this.doc, inUse.kind, inUse.id)?.name);
        throw ModelError.of(
          "IN_USE",
          `this step stays: it would remove ${what}, which someone else has since changed or used`,
        );
      }
      // Yjs would go on by itself past a step with no effect, to one that has not been checked.
      const earlier = stack.splice(0, stack.length - 1);
      const changed = pop() !== null;
      for (const item of earlier) stack.push(item);
      if (changed) return true;
    }
    return false;
  }
}
