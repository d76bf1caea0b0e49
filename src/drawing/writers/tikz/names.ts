import { escapeTex } from '../escapeTex';

const PRIMES = new Map(Object.entries({ '′': 'prime', '\u0304': 'bar' }));
const LONGEST = 40;

/** A name for a node or a style: letters and digits, with `joint` between its words. TikZ reads most other signs. */
function identifier(text: string, joint: string): string {
  const spelt = text
    .normalize('NFKD')
    .replace(
      /[^\0-\x7f]/gu,
      (sign) => PRIMES.get(sign) ?? (/\p{M}/u.test(sign) ? '' : escapeTex(sign).replace(/\W|_/g, '')),
    );
  return (spelt.match(/[A-Za-z0-9]+/g) ?? []).join(joint).slice(0, LONGEST).trim();
}

/** Hands out names that differ: one that is taken gets a number. */
export class Names {
  private readonly taken = new Set<string>();

  constructor(private readonly joint: string) {}

  fresh(wanted: string, fallback: string): string {
    const stem = identifier(wanted, this.joint) || fallback;
    let name = stem;
    for (let n = 2; this.taken.has(name); n++) name = `${stem}${this.joint}${n}`;
    this.taken.add(name);
    return name;
  }
}
