/**
 * Text from a file's bytes: UTF-8 with or without a mark, UTF-16, or else Windows-1252. A wrong
 * guess at a code page can garble a name but not a number.
 */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) {
    return new TextDecoder("utf-16le").decode(bytes);
  }
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) {
    return new TextDecoder("utf-16be").decode(bytes);
  }
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Unless it streams, Node 20 takes this for Latin-1, which has no dashes or curly quotes.
    return new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}
