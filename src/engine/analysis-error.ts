/** Why one case cannot be solved. Other cases of the model may still be. */
export class AnalysisError extends Error {
  override readonly name = "AnalysisError";

  constructor(
    readonly code:
      | "UNSTABLE"
      | "ILL_CONDITIONED"
      | "TOO_LARGE"
      | "UNSUPPORTED"
      | "INVALID_CASE"
      | "INVALID_MODEL"
      | "DEPENDENCY",
    message: string,
  ) {
    super(message);
  }
}
