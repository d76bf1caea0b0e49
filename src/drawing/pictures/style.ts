import { countedTypes, typeOrderOf } from '@workspace/typeOrder';
import { singleTypeOf } from '@workspace/typing/typeSets';
import type { Workspace } from '@workspace/workspace';
import { SERIES_COLOURS, seriesColour, type SeriesColour } from './picture';

/** How all the graphs of a workspace are drawn. */
export interface Style {
  readonly directed: boolean;
  readonly colours: ReadonlyMap<string, SeriesColour>;
  readonly loopsAsLabels: boolean;
  /** Whether a single pattern is a graph of its own, as several always are. */
  readonly patternsApart?: boolean;
}

export const styleOf = (workspace: Workspace): Style => ({
  directed: workspace.directed,
  colours: new Map(typeOrderOf(workspace).flatMap((type, n) => (type ? [[type, seriesColour(n)]] : []))),
  loopsAsLabels: workspace.loopsAsLabels ?? false,
});

/** Several types have no colour. */
export const colourOfType = ({ colours }: Style, type: string): SeriesColour | undefined =>
  colours.get(singleTypeOf(type) ?? '');

/** A curve that counts a type has that type's colour. The others take the colours that are left. */
export function observableColours(workspace: Workspace, { colours }: Style): SeriesColour[] {
  const own = countedTypes(workspace).map((type) => colours.get(type));
  const left = SERIES_COLOURS.filter((colour) => !own.includes(colour));
  return own.map((colour, index) => colour ?? left.shift() ?? seriesColour(index));
}
