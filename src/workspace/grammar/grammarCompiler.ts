import type { Grammar } from '@engine/analysis/grammar';
import type { Precedence } from '@engine/precedence';
import type { Graph } from '@engine/graph/graph';
import type { Meter } from '@engine/meter';
import { Refusal } from '@engine/refusal';
import { checkApplicable } from '@engine/rewriting/admissibility';
import { checkValid } from '@engine/rewriting/validity';
import { asStart } from '../figure/start';
import { Translator } from '../figure/translation';
import { figureOfKind } from '../notebook/notebook';
import { theoryOf, type Item, type Workspace } from '../workspace';
import { grammarOf } from './grammar';
import { precedenceOf } from './precedence';

export type RuleItem = Pick<Item, 'name' | 'figure'>;

/** The rules with their guards, or a refusal if the semantics does not define one. */
export const compiled = (
  rules: readonly (RuleItem & Precedence)[],
  translator: Translator,
  meter: Meter,
): Grammar => ({
  ...translator.theory,
  rules: rules.map(({ name, figure, priority, stops }) => {
    const rule = translator.rule(figure, meter);
    checkApplicable(name, rule, translator.theory);
    return { name, rule, priority, stops };
  }),
});

/** Gives the engine the parts of a grammar by their names, or refuses them. Without a name, it takes the workspace's own. */
export class GrammarCompiler {
  readonly translator: Translator;

  constructor(
    private readonly workspace: Workspace,
    private readonly meter: Meter,
  ) {
    this.translator = new Translator(
      theoryOf(workspace),
      workspace.items.map(({ figure }) => figure),
    );
  }

  grammar(names = grammarOf(this.workspace).rules): Grammar {
    const { translator, workspace } = this;
    const rules = names.map((name, index) => {
      if (names.indexOf(name) < index)
        throw new Refusal(`${name} stands twice among the rules. Name it once.`);
      return {
        name,
        figure: figureOfKind(workspace, 'rule', name),
        ...precedenceOf(workspace.grammar, name),
      };
    });
    return compiled(rules, translator, this.meter);
  }

  start(name = grammarOf(this.workspace).start): Graph {
    if (name === undefined) throw new Refusal('There is no graph to start from. Add one to the workspace.');
    const graph = this.translator.graph(asStart(figureOfKind(this.workspace, 'graph', name), this.workspace));
    checkValid(name, graph, this.translator.theory.constraints, this.meter);
    return graph;
  }

  sought(name: string): Graph {
    return this.translator.sought(figureOfKind(this.workspace, 'graph', name));
  }
}
