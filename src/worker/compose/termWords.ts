import type { RuleMatch } from '@engine/rewriting/composition';
import type { Figure } from '@workspace/figure/figure';
import { MOST_NAMES, NOUNS, OverlapFacts, type Clause } from './overlapFacts';

const LONGEST_CHOICE = 80;

const clauseText = ({ subject, predicate }: Clause) => `${subject} ${predicate}`;
const sentence = (clauses: readonly Clause[]) => clauses.map(clauseText).join('; ');

/** A few words for a term of a product, from the facts of the overlaps that give it. */
export class TermWords {
  private readonly facts: OverlapFacts;

  /** `where` says which variants the two rules are, if any. */
  constructor(
    second: Figure,
    first: Figure,
    directed: boolean,
    mostClauses: number,
    private readonly where = '',
  ) {
    this.facts = new OverlapFacts(second, first, directed, mostClauses);
  }

  /** Words that hold of one of a term's several overlaps. */
  example(overlap: RuleMatch): string {
    return `for example, ${this.placed(sentence(this.facts.clauses(overlap)))}`;
  }

  /** Words for the term that exactly these overlaps give, unless that would take too many. */
  of(overlaps: readonly RuleMatch[]): string | undefined {
    const all = overlaps.map((overlap) => this.facts.clauses(overlap));
    const cases = [...new Map(all.map((clauses) => [sentence(clauses), clauses])).values()];
    const choice = cases.map(sentence).join(', or ');
    if (cases.length === 1) return this.placed(choice);
    const merged = this.merged(cases);
    if (merged) return this.placed(sentence(merged));
    return choice.length <= LONGEST_CHOICE ? this.placed(choice) : undefined;
  }

  private placed(words: string): string {
    return this.where ? `${this.where}: ${words}` : words;
  }

  /** Cases that differ only in the subject of one clause, as one. */
  private merged(cases: readonly Clause[][]): Clause[] | undefined {
    const [model] = cases;
    const differs = (clause: Clause, n: number) => cases.some((other) => other[n].subject !== clause.subject);
    const predicates = new Set(cases.map((clauses) => clauses.map(({ predicate }) => predicate).join()));
    if (predicates.size > 1 || model.filter(differs).length > 1) return undefined;
    const index = model.findIndex(differs);
    const subject = this.anyOf(cases.map((clauses) => clauses[index]));
    return subject === undefined ? undefined : model.with(index, { ...model[index], subject });
  }

  private anyOf(clauses: readonly Clause[]): string | undefined {
    const [{ created: list }] = clauses;
    if (
      list &&
      clauses.every(({ created }) => created === list) &&
      clauses.length === this.facts.newCount(list)
    )
      return `${clauses.length === 2 ? 'either' : 'any'} new ${NOUNS[list][0]}`;
    const subjects = clauses.map(({ subject }) => subject).sort();
    const shortOr = subjects.every((subject) => subject.startsWith('an edge ')) ? ' or ' : '$&';
    // "a and b or b and c" could be read in two ways.
    const isPlain = subjects.length <= MOST_NAMES && !subjects.some((subject) => subject.includes(' and '));
    return isPlain ? subjects.join(' or ').replace(/ or an edge (?=at |into |out of )/g, shortOr) : undefined;
  }
}
