import { memoised } from '@engine/memo';
import type { Colour, Palette } from '../../pictures/picture';
import { Names } from './names';

export type Option = string | false | undefined;

export const optionList = (options: readonly Option[]): string => options.filter(Boolean).join(', ');

/** The colours and styles that some pictures use, to be defined before them. */
export class StyleSheet {
  private readonly colours = new Set<Colour>();
  private readonly styles = new Map<string, { name: string; definition: string }>();
  private readonly names = new Names(' ');

  constructor(private readonly palette: Palette) {}

  colour(colour: Colour): string {
    this.colours.add(colour);
    return `sqpo-${colour}`;
  }

  /** The name of a style with these options. It has a number if another style was meant to have that name. */
  style(wanted: string, options: readonly Option[]): string {
    const definition = optionList(options);
    return memoised(this.styles, `${wanted}=${definition}`, () => ({
      name: this.names.fresh(wanted, 'style'),
      definition,
    })).name;
  }

  definitions(): string {
    const colours = [...this.colours]
      .sort()
      .map((colour) => `\\definecolor{sqpo-${colour}}{HTML}{${this.palette[colour].toUpperCase()}}`);
    const styles = Array.from(
      this.styles.values(),
      ({ name, definition }) => `  ${name}/.style={${definition}},`,
    );
    return [...colours, '\\tikzset{', ...styles.sort(), '}'].join('\n');
  }
}
