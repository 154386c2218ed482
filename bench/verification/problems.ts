import { BODY_PROBLEMS } from "./bodies.js";
import { FRAME_PROBLEMS } from "./frames.js";

/** Each is a test, and a section of docs/verification.md. */
export const PROBLEMS = [...FRAME_PROBLEMS, ...BODY_PROBLEMS];
