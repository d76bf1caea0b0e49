import type { Mapping } from '@engine/graph/morphism';
import type { Meter } from '@engine/meter';
import type { DisplayFigure } from '@workspace/figure/display';
import type { Figure, Point } from '@workspace/figure/figure';
import type { FigureTheory } from '@workspace/workspace';
import { Application, type DerivationScene } from '../../apply/application';
import { aliasesIn, withAliases } from '../../naming/aliases';

export interface ShownStep {
  /** The rule's name. */
  readonly rule: string;
  /** The whole step as a rule, from its host to its result. */
  readonly change: DisplayFigure;
}

/** What a step makes of a host, whose vertices keep their other names. A new vertex may have the id of one that went earlier. */
export const keepingAliases = (figure: DisplayFigure, host: DisplayFigure): DisplayFigure =>
  withAliases(figure, aliasesIn(host));

/** The scene of a step that is known to be admissible, and so needs no guards. */
export const sceneOf = (
  theory: FigureTheory,
  rule: Figure,
  host: Figure,
  { vertices, edges }: Mapping,
  meter: Meter,
  places?: Map<string, Point>,
): DerivationScene =>
  new Application({ ...theory, constraints: [], rule, host }, meter).scene({ vertices, edges }, places);
