import { kindOf, nodesOf, type Expression } from '@engine/algebra/expression/syntax';
import { namesUsedIn } from '@engine/algebra/expression/tokens';
import { isExercise, pagesOf, sourcesAskedIn } from '../lesson';
import { definedNames, hamiltonianNames, linesOf, readLine, transitionTexts } from '../notebook/notebook';
import { valueKindsIn } from '../notebook/valueKinds';
import { parsed } from '../text/formula';
import type { Workspace } from '../workspace';

// What version 3 has added to expressions and models.

export function modelNamesDefinition(workspace: Workspace): boolean {
  const { transitions = [], observables = [] } = workspace.model ?? {};
  const defined = definedNames(workspace);
  return [...transitions.map(({ rule }) => rule), ...observables].some((name) => defined.has(name));
}

/** Whether an expression has |3>, <G|, <| with no state, the observable of a rule, the model's H, or a function. */
export function hasNewerExpression(workspace: Workspace): boolean {
  const [kindOfName, hamiltonians] = [valueKindsIn(workspace), hamiltonianNames(workspace)];
  const isNewer = (node: Expression) =>
    node.kind === 'discrete' ||
    (node.kind === 'call' && (node.operands.length > 1 || !kindOfName(node.of))) ||
    (node.kind === 'bra' && (node.basis !== undefined || kindOf(node, kindOfName) === 'rules')) ||
    (node.kind === 'observable' && kindOfName(node.of.name) === 'rules') ||
    (node.kind === 'name' && namesUsedIn(node.name).some((name) => hamiltonians.includes(name)));
  return [
    ...linesOf(workspace).map((line) => readLine(line).source),
    ...transitionTexts(workspace).map(({ rate }) => rate),
    ...workspace.lessons.flatMap(pagesOf).filter(isExercise).flatMap(sourcesAskedIn),
    workspace.model?.initial ?? '',
  ]
    .flatMap((source) => parsed(source) ?? [])
    .some((expression) => nodesOf(expression).some(isNewer));
}
