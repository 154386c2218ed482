import type { Diagnostic } from "../../model/diagnostics.js";

/** A file does not say which code page it is in, so a letter outside ASCII may have been misread. */
export function encodingDoubts(bytes: Uint8Array, text: string): Diagnostic[] {
  const letter = text.length === bytes.length && /(?![a-z])\p{L}/iu.exec(text);
  if (!letter) return [];
  const line = text.slice(0, letter.index).split(/\r\n?|\n/).length;
  const message = `line ${line}: "${letter[0]}" is read as Windows-1252; if names look wrong, save the file as UTF-8`;
  return [{ severity: "WARNING", code: "DOUBTFUL_FILE", line, message }];
}
