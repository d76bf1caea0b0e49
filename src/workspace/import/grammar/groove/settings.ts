import { parseLines } from 'dot-properties';
import { FileFault, quoted } from '@workspace/file/fileFault';
import { foreignText } from '../../foreignText';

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
    const choice = this.choice(key, ['true', 'false']);
    return choice && choice === 'true';
  }

  choice<const Word extends string>(key: string, words: readonly Word[]): Word | undefined {
    const text = this.text(key);
    const word = words.find((one) => one.toLowerCase() === text.toLowerCase());
    if (word !== undefined || text === '') return word;
    throw new FileFault('', `the setting ${key} must be ${words.join(' or ')}, but is ${quoted(text)}.`);
  }

  count(key: string): number {
    const text = this.text(key);
    if (/^\d{0,10}$/.test(text)) return Number(text);
    throw new FileFault('', `the setting ${key} must be a whole number from 0, but is ${quoted(text)}.`);
  }

  /** Those that have a value, were never asked for, and are not `harmless`. */
  others(harmless: readonly string[]): string[] {
    return [...this.unread].filter((key) => !harmless.includes(key) && this.values.get(key));
  }
}

/** Reads a file of Java properties, for which Java prescribes Latin-1. */
export function readSettings(bytes: Uint8Array): Settings {
  const pairs = parseLines(foreignText(bytes, 'latin1')).filter((line) => Array.isArray(line));
  return new Settings(new Map(pairs.map(([key, value]) => [key, value.trim()])));
}
