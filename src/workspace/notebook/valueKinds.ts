import { kindOf, type ValueKind } from '@engine/algebra/expression/syntax';
import { namesUsedIn } from '@engine/algebra/expression/tokens';
import { MAX_NESTING } from '@engine/limits';
import { parsed } from '../text/formula';
import { itemsOf, type Workspace } from '../workspace';
import { definedNames, hamiltonianNames } from './notebook';

/** Tells the kind of a name's value without computing it. A graph has none, nor has a definition that is circular. */
export function valueKindsIn(workspace: Workspace): (name: string) => ValueKind | undefined {
  const defined = definedNames(workspace);
  const rules = [...itemsOf(workspace, 'rule').map(({ name }) => name), ...hamiltonianNames(workspace)];
  const kinds = new Map<string, ValueKind | undefined>([
    ...rules.map((name) => [name, 'rules'] as const),
    ...Array.from(workspace.parameters.keys(), (name) => [name, 'scalar'] as const),
  ]);
  const kindOfName = (written: string, depth: number): ValueKind | undefined => {
    const name = namesUsedIn(written).find((used) => kinds.has(used) || defined.has(used)) ?? written;
    if (kinds.has(name) || depth > MAX_NESTING) return kinds.get(name);
    // Set first, in case it is defined by itself.
    kinds.set(name, undefined);
    const expression = parsed(defined.get(name)?.source ?? '');
    kinds.set(name, expression && kindOf(expression, (inner) => kindOfName(inner, depth + 1)));
    return kinds.get(name);
  };
  return (name) => kindOfName(name, 0);
}

/** The notebook's names for values of one kind. */
export function namesDefinedAs(workspace: Workspace, kind: ValueKind): string[] {
  const kindOfName = valueKindsIn(workspace);
  return [...definedNames(workspace).keys()].filter((name) => kindOfName(name) === kind);
}
