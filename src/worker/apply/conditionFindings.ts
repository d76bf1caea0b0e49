import { asHost } from '@engine/graph/matching';
import type { Mapping } from '@engine/graph/morphism';
import { byList } from '@engine/lists';
import type { Meter } from '@engine/meter';
import { findingAt, type Finding } from '@engine/rewriting/findings';
import { PatternSearch } from '@engine/rewriting/patternSearch';
import { inputOf } from '@engine/rewriting/rule';
import { keysOf, patternCount, type Figure, type Pattern, type Selection } from '@workspace/figure/figure';
import { isRequirement } from '@workspace/figure/patterns';
import { sideOf } from '@workspace/figure/sides';
import { idsOf, Translator, type Ids } from '@workspace/figure/translation';
import { lineInWords } from '@workspace/text/conditionWords';
import { edgeText, listed } from '@workspace/text/words';
import { ofType } from '@workspace/typing/typeSets';
import { imageIn } from '../naming/namedObstacle';
import type { ApplyQuestion } from './application';

/** Why one pattern of a condition holds or fails at a match. */
interface PatternFinding {
  /** A pattern inside another is asked about at each match of that one, so it may hold at some only, or be asked nowhere. */
  readonly verdict: 'holds' | 'fails' | 'holds for some' | 'not asked';
  /** Such as "Not for i ↦ 4". */
  readonly words: string;
  /** The witnesses or the counterexamples in the graph. */
  readonly shown: Selection;
  /** What it was asked about there: the images of the input and of the patterns around it. */
  readonly around: Selection;
}

/** A line of a condition, with those under it. */
export interface FoundLine extends PatternFinding {
  readonly id: number;
  /** Such as "for every Item i of o". */
  readonly line: string;
  readonly inner: readonly FoundLine[];
}

/** The lines of a rule's own condition, as they stand at a match. */
export function conditionFindings(question: ApplyQuestion, match: Mapping, meter: Meter): FoundLine[] {
  const { rule: figure, host: graph, directed } = question;
  const translator = new Translator(question, [figure, graph]);
  const [rule, host] = [translator.ruleAsDrawn(figure), asHost(translator.graph(graph))];
  const keysAt = (matches: readonly Mapping[]) =>
    new Set(matches.flatMap((one) => [...keysOf(imageIn(graph, one))]));

  /** `asked` are the matches of the pattern's base, whose elements have `baseIds`. */
  const tell = (
    pattern: Pattern,
    finding: Finding,
    baseIds: Ids,
    asked: Asked,
    isForbidden: boolean,
  ): FoundLine => {
    const scope = new PatternScope(pattern, baseIds, graph, directed);
    const telling = finding.found.length > 0 ? finding.found : finding.cleared;
    const lacking = !isForbidden && telling.length === 0;
    const own = {
      id: pattern.id,
      verdict: verdictOn(finding, isForbidden),
      words: finding.sought === 0 ? '' : wordsOn(finding, scope, asked, isForbidden),
      // What is missing shows at the elements that lack it.
      shown: lacking ? keysAt(asked.own) : keysAt(telling.map((one) => scope.ownPartOf(one))),
      around: keysAt(telling.length > 0 ? telling : asked.matches),
    };
    const below = isRequirement(pattern)
      ? { ...asked, matches: telling }
      : { matches: telling, own: telling.map((one) => scope.ownPartOf(one)), text: scope.list(telling) };
    const inner = pattern.condition.forbid.map((one, n) =>
      tell(one, finding.inner[n], scope.ids, below, !isForbidden),
    );
    if (!isRequirement(pattern)) return { ...own, line: lineInWords(figure, pattern.id, directed), inner };
    // What is required is a line itself, unless there is a choice.
    if (inner.length === 1 && isForbidden) return inner[0];
    const good = inner.filter(({ verdict }) => verdict === own.verdict);
    const shown = new Set(good.flatMap((one) => [...one.shown]));
    return { ...own, shown, line: isForbidden ? 'one of these' : 'all of these', inner };
  };

  return figure.condition.forbid.map((pattern, n) => {
    const search = new PatternSearch(rule.condition.forbid[n], inputOf(rule), meter, rule.condition.matches);
    const asked = { matches: [match], own: [match], text: '' };
    return tell(pattern, findingAt(search, host, [match]), idsOf(sideOf(figure, 'input')), asked, true);
  });
}

/** Where a pattern is sought. */
interface Asked {
  readonly matches: readonly Mapping[];
  /** The images of what the pattern around it adds, and their words. */
  readonly own: readonly Mapping[];
  readonly text: string;
}

function verdictOn({ sought, found }: Finding, isForbidden: boolean): PatternFinding['verdict'] {
  if (sought === 0) return 'not asked';
  if (found.length > 0 && found.length < sought) return 'holds for some';
  return found.length > 0 === isForbidden ? 'fails' : 'holds';
}

function wordsOn(finding: Finding, scope: PatternScope, asked: Asked, isForbidden: boolean): string {
  const { sought, found, cleared } = finding;
  if (isRequirement(scope.pattern)) return '';
  const share = found.length < sought ? `, for ${found.length} of ${sought}` : '';
  if (found.length > 0) {
    const isForEvery = isForbidden && patternCount(scope.pattern) > 0;
    return `${isForEvery ? 'Not for' : isForbidden ? 'But there is' : 'There is'} ${scope.list(found)}${share}`;
  }
  if (cleared.length === 0) return `There is none${asked.text && ` for ${asked.text}`}`;
  if (!isForbidden) return `${scope.list(cleared)} will not do`;
  return `True for ${scope.list(cleared)}`;
}

const MOST_LISTED = 3;

/** Reads the matches of one pattern, which list the elements of its base first. */
class PatternScope {
  readonly ids: Ids;
  /** The places in a match of what it adds, and of what it tests. */
  private readonly own: Mapping;

  constructor(
    readonly pattern: Pattern,
    private readonly baseIds: Ids,
    private readonly graph: Figure,
    private readonly directed: boolean,
  ) {
    this.ids = byList((list) => [
      ...baseIds[list],
      ...pattern[list].flatMap(({ id, narrows }) => (narrows === undefined ? id : [])),
    ]);
    this.own = byList((list) => pattern[list].map(({ id, narrows = id }) => this.ids[list].indexOf(narrows)));
  }

  ownPartOf(match: Mapping): Mapping {
    return byList((list) => this.own[list].map((place) => match[list][place]));
  }

  list(matches: readonly Mapping[]): string {
    const texts = [...new Set(matches.map((match) => this.textOf(match)))];
    // A finding lists only so many, so the rest has no number.
    return listed(texts.length > MOST_LISTED ? [...texts.slice(0, MOST_LISTED), 'more'] : texts);
  }

  /** By the vertices that it adds, or else by its edges, or else by the types that it tests. */
  private textOf(match: Mapping): string {
    const added = (list: keyof Mapping) => match[list].slice(this.baseIds[list].length);
    const names = this.ids.vertices.slice(this.baseIds.vertices.length);
    const { vertices, edges } = imageIn(this.graph, names.length > 0 ? byList(added) : this.ownPartOf(match));
    const parts =
      names.length > 0
        ? vertices.map(({ id }, n) => `${names[n]}\u00a0↦\u00a0${id}`)
        : [
            ...vertices.map(({ id, type }) => `${id} ${ofType(type)}`),
            ...edges.map((edge) => edgeText(edge, this.directed)),
          ];
    return parts.length > 1 ? `(${parts.join(', ')})` : parts.join('');
  }
}
