import { scan } from '@engine/algebra/expression/tokens';
import { definedNames, hamiltonianNames } from '@workspace/notebook/notebook';
import { actingRulesOf, itemsOf, type Workspace } from '@workspace/workspace';
import { FUNCTIONS, usageOf } from '@engine/algebra/expression/functions';

export interface NameSuggestion {
  readonly name: string;
  readonly meaning: string;
  /** It replaces the text from `start` to the caret. */
  readonly text: string;
  readonly start: number;
}

const MOST_SUGGESTIONS = 8;

/** The sign that closes the ket, bra or `obs(` which the last of some tokens opens. */
function closerAfter(tokens: readonly string[]): string | undefined {
  const last = tokens.at(-1);
  if (last === '<') return '|';
  if (last === '|') return tokens.slice(-3, -1).includes('<') && tokens.at(-2) !== '|' ? undefined : '>';
  return last === '(' && tokens.at(-2) === 'obs' ? ')' : undefined;
}

/** What may finish the name that ends at the caret. In a ket or a bra that is a graph, and in `obs(` also a rule. */
export function nameSuggestionsAt(line: string, caret: number, workspace: Workspace): NameSuggestion[] {
  const [before, after] = [line.slice(0, caret), line.slice(caret)];
  if (before.includes('#') || /^[\p{L}\p{N}_]/u.test(after)) return [];
  const tokens = scan(before);
  const word = tokens.at(-1)?.kind === 'name' && tokens.at(-1)?.end === caret ? tokens.pop() : undefined;
  const closer = closerAfter(tokens.map(({ text }) => text));
  // A lone < mostly goes on as <|.
  if (!word && (!closer || closer === '|')) return [];

  const { text: typed = '', start = caret } = word ?? {};
  const offer = (name: string, meaning: string, text = name) => ({ name, meaning, text, start });
  const graphs = itemsOf(workspace, 'graph').map(({ name }) => name);
  const enclosed = workspace.items
    .filter(({ kind }) => kind === 'graph' || closer === ')')
    .sort((a, b) => a.kind.localeCompare(b.kind));
  const offers = closer
    ? enclosed.map(({ name, kind }) =>
        offer(name, kind, scan(after).at(0)?.text === closer ? name : name + closer),
      )
    : [
        ...actingRulesOf(workspace).map(({ name }) => offer(name, 'rule')),
        ...Array.from(definedNames(workspace), ([name, { index }]) => offer(name, `line ${index + 1}`)),
        ...hamiltonianNames(workspace).map((name) =>
          offer(name, name === 'H' ? 'the model’s Hamiltonian' : 'the model’s jumps'),
        ),
        ...Array.from(workspace.parameters.keys(), (name) => offer(name, 'parameter')),
        ...graphs.flatMap((name) => [
          offer(name, 'state', `|${name}>`),
          offer(name, 'observable', `obs(${name})`),
        ]),
        ...(workspace.items.length > 0 ? [offer('obs', 'counts matches', 'obs(')] : []),
        ...(typed.length > 2
          ? FUNCTIONS.map((name) => offer(name, usageOf(name).split(/ or |, with/)[0], `${name}(`))
          : []),
      ];
  return offers
    .filter(({ name, text }) => name.toLowerCase().startsWith(typed.toLowerCase()) && text !== typed)
    .slice(0, MOST_SUGGESTIONS);
}
