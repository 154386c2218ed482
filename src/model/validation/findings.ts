import type { Diagnostic } from "../diagnostics.js";
import type { ModelIndex } from "../model-index.js";
import type { AnyEntity, Kind } from "../model.js";

/** Collects diagnostics, each worded as "<entity>: <field> <cause>". */
export class Findings {
  readonly diagnostics: Diagnostic[] = [];

  constructor(readonly index: ModelIndex) {}

  error(code: string, kind: Kind, entity: AnyEntity, field: string, cause: string): Diagnostic {
    return this.add("ERROR", code, kind, entity, field, cause);
  }

  warning(code: string, kind: Kind, entity: AnyEntity, field: string, cause: string): Diagnostic {
    return this.add("WARNING", code, kind, entity, field, cause);
  }

  private add(
    severity: Diagnostic["severity"],
    code: string,
    kind: Kind,
    entity: AnyEntity,
    field: string,
    cause: string,
  ): Diagnostic {
    const message = `${this.index.describe(kind, entity)}: ${field ? `${field} ` : ""}${cause}`;
    const place = { kind, entityId: entity.id, field: field || undefined };
    const diagnostic = { severity, code, message, ...place };
    this.diagnostics.push(diagnostic);
    return diagnostic;
  }
}

export type Rule = (findings: Findings) => void;
