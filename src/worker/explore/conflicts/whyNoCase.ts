import { CHANGES, counterparts } from '@engine/analysis/carrying';
import { MATCH_END, type Relation } from '@engine/analysis/cases';
import { countCases } from '@engine/analysis/conflicts';
import type { Grammar } from '@engine/analysis/grammar';
import type { Meter } from '@engine/meter';
import { neverMatches } from '@engine/rewriting/conditions';
import { forbidding, hasConditions, hasFlatCondition, matchesSets, type Rule } from '@engine/rewriting/rule';
import { quotientsOf } from '@engine/rewriting/variants';
import { hasDanglingCondition } from '@engine/theory';
import { keyOf, patternCount, withFate, withoutPatterns, type Elements } from '@workspace/figure/figure';
import { onlyForbids } from '@workspace/figure/patterns';
import { sideOf } from '@workspace/figure/sides';
import { counted, listed } from '@workspace/text/words';
import { describeEffect, SIDE_AT } from '../../naming/effectWords';
import { caseCounts } from './counts';
import type { RuleItem } from '@workspace/grammar/grammarCompiler';
import type { CellQuestion } from './question';
import { sentence, type Sentence } from '@workspace/text/sentence';

/** Why a cell is zero. `grammar` holds its two rules. */
export function whyNoCase(question: CellQuestion, grammar: Grammar, meter: Meter): Sentence {
  const { rules, constraints } = grammar;
  const idle = rules.find(({ rule }) =>
    quotientsOf(rule, grammar, meter).every((quotient) => neverMatches(quotient.rule, constraints, meter)),
  );
  if (idle)
    return sentence`${{ name: idle.name }} can never act: ${blockersOf(idle.rule)} blocks every match.`;
  return (
    whyRuledOut(question, meter) ??
    whyIllTyped(grammar, question.relation, meter) ??
    whyUntouched(question, rules[0].rule, rules[1].rule)
  );
}

function blockersOf(rule: Rule): string {
  const own = hasFlatCondition(rule) ? 'a forbidden pattern' : 'its condition';
  return `${own} or ${rule.condition.forbid.some(({ guard }) => guard?.isTyping) ? 'the type graph' : 'a constraint'}`;
}

const unconditional = ({ name, figure }: RuleItem): RuleItem => ({ name, figure: withoutPatterns(figure) });

/** Names the restrictions without which there would be cases: one alone if that is enough, or else all. */
function whyRuledOut(question: CellQuestion, meter: Meter): Sentence | undefined {
  const { first, second, constraints } = question;
  const restrictions: { name: string; lifted: Partial<CellQuestion> }[] = [];
  if (hasDanglingCondition(question))
    restrictions.push({ name: 'the dangling condition of DPO', lifted: { semantics: 'sqpo' } });
  if (patternCount(first.figure) + patternCount(second.figure) > 0) {
    const lifted = { first: unconditional(first), second: unconditional(second) };
    const areFlat = onlyForbids(first.figure) && onlyForbids(second.figure);
    restrictions.push({ name: areFlat ? 'the forbidden patterns' : 'the conditions', lifted });
  }
  if (constraints.length > 0) restrictions.push({ name: 'the constraints', lifted: { constraints: [] } });

  const choices = [...restrictions.map((one) => [one]), ...(restrictions.length > 1 ? [restrictions] : [])];
  for (const chosen of choices) {
    const freer = chosen.reduce((soFar, { lifted }) => ({ ...soFar, ...lifted }), question);
    const [{ count }] = caseCounts({ ...freer, seconds: [freer.second] }, meter);
    if (count > 0) {
      const names = listed(chosen.map(({ name }) => name));
      return sentence`Without ${names} there would be ${counted(count, 'case')}.`;
    }
  }
  return undefined;
}

/** The type graph also says what a type matches, so it is lifted from rules that are translated already. */
function whyIllTyped(grammar: Grammar, relation: Relation, meter: Meter): Sentence | undefined {
  if (!grammar.constraints.some(({ isTyping }) => isTyping)) return undefined;
  const [first, second] = grammar.rules.map(({ rule }) =>
    forbidding(
      rule,
      rule.condition.forbid.filter(({ guard }) => !guard?.isTyping),
    ),
  );
  const constraints = grammar.constraints.filter(({ isTyping }) => !isTyping);
  const { count } = countCases(relation, first, second, { ...grammar, constraints }, meter);
  return count > 0
    ? sentence`If the type graph allowed all edges, there would be ${counted(count, 'case')}.`
    : undefined;
}

/** The second rule's input cannot lie on anything that the first rule changes. */
function whyUntouched(question: CellQuestion, acting: Rule, affected: Rule): Sentence {
  const { relation, first, second } = question;
  const isConflict = relation === 'conflicts';
  const effects = effectsOf(question, acting);
  const needsOldEdges =
    !isConflict &&
    withFate(first.figure, 'create').vertices.length > 0 &&
    sideOf(second.figure, 'input').edges.length > 0;
  const reason = needsOldEdges
    ? 'the types differ, or it needs an edge that a new vertex lacks'
    : matchesSets(affected) || matchesSets(acting)
      ? 'its input has no such element, or takes the old and the new type alike'
      : 'its input has no such element, with the same types';
  const uses =
    effects.length === 0
      ? sentence`${first} ${isConflict ? 'deletes' : 'creates'} nothing, and leaves what it keeps as it is.`
      : sentence`${first} ${listed(effects)}. No match of ${second} can use that: ${reason}.`;

  const blocks = [
    ...(hasConditions(affected) ? [blockersOf(affected)] : []),
    ...(hasDanglingCondition(question) && withFate(second.figure, 'delete').vertices.length > 0
      ? ['a dangling edge']
      : []),
  ].join(', or ');
  if (!blocks) return uses;
  return sentence`${uses} Nor can it ${isConflict ? 'block' : 'free'} a match of ${second} ${isConflict ? 'by' : 'from'} ${blocks}.`;
}

/** All that the first rule changes on the side where the second rule's match would lie. */
function effectsOf({ relation, first, directed }: CellQuestion, rule: Rule): string[] {
  const end = MATCH_END[relation];
  const [side, other] = [sideOf(first.figure, SIDE_AT[end]), counterparts(rule, end)];
  return CHANGES.flatMap((change) => {
    const having = (list: keyof Elements) =>
      side[list].filter((_, n) => other[list][n] === change).map(keyOf);
    const elements = new Set([...having('vertices'), ...having('edges')]);
    return elements.size === 0 ? [] : describeEffect({ step: first.figure, end, change, elements }, directed);
  });
}
