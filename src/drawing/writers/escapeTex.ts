// Text for pdflatex with no package beyond TikZ. Its default fonts lack most of Unicode, and hide other signs
// behind several characters of ASCII.

const pairs = (characters: string, commands: string, wrap: (command: string) => string) =>
  Array.from(characters, (character, n) => [character, wrap(commands.split(' ')[n])] as const);

const SIGNS = new Map([
  ...Array.from('#$%&_', (character) => [character, `\\${character}`] as const),
  ...Array.from(
    '"\\{}^~`',
    (character) => [character, `{\\upshape\\ttfamily\\char${character.charCodeAt(0)}}`] as const,
  ),
  ...pairs('<>|−', '{<} {>} {|} {-}', (sign) => `$${sign}$`),
  ...Array.from('′″‴', (prime, n) => [prime, `\${}${"'".repeat(n + 1)}$`] as const),
  ...pairs(
    '×·⊙⟨⟩→⇒↦∅∂…≅←⇐',
    'times cdot odot langle rangle rightarrow Rightarrow mapsto emptyset partial dots cong leftarrow Leftarrow',
    (name) => `$\\${name}$`,
  ),
  ...pairs(
    'αβγδεζηθικλμνξπρστυφχψω',
    'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon varphi chi psi omega',
    (name) => `$\\${name}$`,
  ),
  ...pairs('ΓΔΘΛΞΠΣΦΨΩ', 'Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega', (name) => `$\\${name}$`),
  ...pairs('₀₁₂₃₄₅₆₇₈₉₊₋', '0 1 2 3 4 5 6 7 8 9 + -', (sign) => `$_{${sign}}$`),
  ...pairs('⁰¹²³⁴⁵⁶⁷⁸⁹', '0 1 2 3 4 5 6 7 8 9', (sign) => `$^{${sign}}$`),
  ...pairs('ßæÆœŒøØłŁ', 'ss ae AE oe OE o O l L', (name) => `{\\${name}}`),
  ['-', '{-}'],
  ['–', '{--}'],
  ...pairs('“”‘’', "`` '' ` '", (quote) => `{${quote}}`),
]);

const ACCENTS = new Map(
  pairs(
    '\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327',
    '` \' ^ ~ = u . " r H v c',
    (name) => `\\${name}`,
  ),
);

/** A character that those fonts cannot show is written as its code, such as [U+4E2D]. */
export function escapeTex(text: string): string {
  return text
    .normalize('NFD')
    .replace(/([A-Za-z])(\p{M})|[^A-Za-z0-9]/gu, (character, letter?: string, mark = '') => {
      if (letter)
        return ACCENTS.has(String(mark))
          ? `${ACCENTS.get(String(mark)) ?? ''}{${letter}}`
          : letter + escapeTex(String(mark));
      if (/\s/.test(character)) return ' ';
      const code = character.codePointAt(0) ?? 0;
      return (
        SIGNS.get(character) ??
        (code > 32 && code < 127 ? character : `[U+${code.toString(16).toUpperCase().padStart(4, '0')}]`)
      );
    });
}
