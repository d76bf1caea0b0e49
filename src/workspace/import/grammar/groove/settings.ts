import { FileFault, quoted } from '@workspace/file/fileFault';
import { decodeText } from '@workspace/file/bytes/text';

/** The settings of a grammar or of a rule. It remembers which were asked for, so that the others can be named. */
export class Settings {
  private readonly unread: Set<string>;

  constructor(private readonly values: ReadonlyMap<string, string> = new Map()) {
    this.unread = new Set(values.keys());
  }

  text(key: string): string {
    this.unread.delete(key);
    return this.values.get(key) ?? '';
  }

  list(key: string): string[] {
    return this.text(key).match(/[^\s,]+/g) ?? [];
  }

  flag(key: string): boolean | undefined {
    const text = this.text(key).toLowerCase();
    if (text === 'true' || text === 'false') return text === 'true';
    if (text === '') return undefined;
    throw new FileFault('', `the setting ${key} must be true or false, but is ${quoted(text)}.`);
  }

  /** Those that have a value, were never asked for, and are not `harmless`. */
  others(harmless: readonly string[]): string[] {
    return [...this.unread].filter((key) => !harmless.includes(key) && this.values.get(key));
  }
}

/** Reads a file of Java properties. */
export function readSettings(bytes: Uint8Array): Settings {
  const lines = decoded(bytes)
    .replace(/^[ \t]*[#!].*/gm, '')
    .replace(/\\(?:(?:\r\n?|\n)[ \t]*|(.))/g, (escape, character?: string) => (character ? escape : ''));
  const entries = lines.matchAll(/^[ \t]*((?:\\.|[^\s=:\\])+)[ \t]*[=:]?(.*)/gm);
  return new Settings(
    new Map(Array.from(entries, ([, key, value]) => [unescaped(key), unescaped(value).trim()])),
  );
}

/** Java writes Latin-1, and an editor may have saved the file again as Unicode. */
function decoded(bytes: Uint8Array): string {
  try {
    return decodeText(bytes);
  } catch (error) {
    if (!(error instanceof FileFault) || bytes.includes(0)) throw error;
    return new TextDecoder('latin1').decode(bytes);
  }
}

const unescaped = (text: string) =>
  text.replace(/\\(?:u([\da-fA-F]{4})|(.))/g, (_, code: string | undefined, character: string) =>
    code ? String.fromCharCode(parseInt(code, 16)) : 'tnrf'.includes(character) ? ' ' : character,
  );
