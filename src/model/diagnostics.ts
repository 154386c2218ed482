import { listSome } from "./model-index.js";
import type { Kind } from "./model.js";

export interface EntityRef {
  kind: Kind;
  id: string;
}

export interface Diagnostic {
  /** An error stops every analysis of the model. */
  severity: "ERROR" | "WARNING";
  /** Stable, for programs: "DANGLING_REFERENCE". */
  code: string;
  /** Names the place and the cause, and stands by itself. */
  message: string;
  kind?: string;
  entityId?: string;
  field?: string;
  /** The other entities concerned, such as the joint that this one coincides with. */
  related?: EntityRef[];
  line?: number;
}

export function errorsIn(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.filter(({ severity }) => severity === "ERROR");
}

/** A file or a model that cannot be used, with every reason found. */
export class ModelError extends Error {
  override readonly name = "ModelError";

  constructor(readonly diagnostics: Diagnostic[]) {
    const messages = diagnostics.map(({ message }) => message);
    super(listSome(messages, 20, "\n"));
  }

  static of(code: string, message: string, place: Partial<Diagnostic> = {}): ModelError {
    return new ModelError([{ severity: "ERROR", code, message, ...place }]);
  }
}

export function throwIfErrors(diagnostics: readonly Diagnostic[]): void {
  const errors = errorsIn(diagnostics);
  if (errors.length > 0) throw new ModelError(errors);
}
