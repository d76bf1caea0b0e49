import { Meter } from '@engine/meter';
import { neverMatches, normalForm } from '@engine/rewriting/conditions';
import { plainTheory } from '@engine/theory';
import { isDrawable, matchesOf, withMatches, type Figure } from '../figure/figure';
import { Translator } from '../figure/translation';
import { factorName } from '../text/names';
import type { TypeGraph } from '../typing/typeGraph';
import { theoryOf, type FigureTheory, type ItemKind, type Workspace } from '../workspace';

/** Text that two rules, or two graphs, share exactly when they are isomorphic, whatever other types are about. Only a rule needs the type graph. */
export function identityOf(kind: ItemKind, figure: Figure, directed: boolean, typeGraph?: TypeGraph): string {
  const translator = new Translator(
    { ...plainTheory(directed), typeGraph: kind === 'rule' ? typeGraph : undefined },
    [figure],
  );
  return JSON.stringify([kind, translator.labels.types, translator.keyOf(kind, figure)]);
}

/** Nobody has asked for the names, so a rule whose guards take longer goes without. */
const STEP_BUDGET = 100_000;

/** A rule as it stands in a sum: with its guards, or not at all. One with any matches is several terms. */
function asTerm(figure: Figure, theory: FigureTheory): Figure | undefined {
  if (matchesOf(figure, theory) === 'any') return undefined;
  if (theory.constraints.length === 0 && !theory.typeGraph) return figure;
  const translator = new Translator(theory, [figure]);
  const [{ constraints }, meter] = [translator.theory, new Meter()];
  return meter.within(STEP_BUDGET, () => {
    const rule = translator.rule(figure, meter);
    return neverMatches(rule, constraints, meter)
      ? undefined
      : translator.ruleFigure(normalForm(rule, constraints, meter));
  });
}

/** The name of each rule, graph and observable of the library, under its identity. */
export function termNamesOf(workspace: Workspace): Map<string, string> {
  const { items, directed } = workspace;
  const termNames = new Map<string, string>();
  // The name of a rule goes before that of an observable, and an earlier name before a later one.
  const byRank = items
    .filter(({ kind, figure, isConstraint }) => isDrawable(figure) && !(kind === 'rule' && isConstraint))
    .sort((a, b) => b.kind.localeCompare(a.kind));
  for (const item of byRank.reverse()) {
    const term = asTerm(
      item.kind === 'graph' ? withMatches(item.figure, 'injective') : item.figure,
      theoryOf(workspace),
    );
    if (term) termNames.set(identityOf('rule', term, directed, workspace.typeGraph), factorName(item));
    if (item.kind === 'graph') termNames.set(identityOf('graph', item.figure, directed), item.name);
  }
  return termNames;
}
