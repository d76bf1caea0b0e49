import {
  elementsIn,
  EMPTY_FIGURE,
  hasEnds,
  joined,
  plain,
  isEdge,
  matchesOf,
  patternCount,
  withMatches,
  type Edge,
  type Elements,
  type Figure,
  type Pattern,
  type Vertex,
} from '../figure/figure';
import { isRequirement, pathTo } from '../figure/patterns';
import {
  addedBy,
  isAlternative,
  narrowingsOf,
  onlyNarrows,
  quantifierOf,
  type Quantifier,
} from '../figure/quantifiers';
import { inputWithPatterns } from '../figure/sides';
import { anyBut, asTypeSet, isTypeSet, typeText } from '../typing/typeSets';
import type { FigureTheory, Item } from '../workspace';
import { plainName } from './names';
import { edgeText, listed } from './words';

// A condition is stored as patterns that must not be found, one inside another. It is read without a double negation.

/** Of one pattern, or of the input. */
const MOST_NAMED = 8;

/** Capitals that stand alone are spelt out: "an S", "a U". */
const withArticle = (noun: string) =>
  `${/^“?(?:[aeioAEIO]|u(?!s[aeiu]|ni[^dmn])|U(?!s[aeiu]|ni[^dmn])[a-z]|[FHLMNRSX](?![a-z]))/.test(noun) ? 'an' : 'a'} ${noun}`;

/** "Item i", "S vertex a", "“pays” edge p → i", "vertex a (Cat | Dog)". An edge's type is often a verb or a preposition. */
function noun(element: Vertex | Edge, directed: boolean): string {
  const { id, type } = element;
  const kind = isEdge(element) ? `edge ${edgeText(element, directed)}` : `vertex ${id}`;
  if (type === '') return kind;
  if (type === anyBut([])) return `${kind} of any type`;
  if (isTypeSet(type)) return `${kind} (${typeText(type)})`;
  if (isEdge(element)) return `“${type}” ${kind}`;
  return type.length < 3 ? `${type} ${kind}` : `${type} ${id}`;
}

/** "a is a Cat", "a is not a Rock", "the edge a → b is of type “r”". */
function typeTest(element: Vertex | Edge, holds: boolean, directed: boolean): string {
  const subject = isEdge(element) ? `the edge ${edgeText(element, directed)}` : element.id;
  const { types, isComplement } = asTypeSet(element.type);
  if (types.length === 0) return `${subject} is of ${holds === isComplement ? 'any' : 'no possible'} type`;
  const names = types.map((type) => {
    if (type === '') return 'untyped';
    if (isEdge(element)) return `of type “${type}”`;
    return type.length < 3 ? `of type ${type}` : withArticle(type);
  });
  const isSo = holds !== isComplement;
  if (names.length === 1) return `${subject} is ${isSo ? '' : 'not '}${names[0]}`;
  return `${subject} is ${isSo ? `either ${names.join(' or ')}` : `neither ${names.join(' nor ')}`}`;
}

/** Reads the patterns of one rule. A path leads from the outermost pattern to the one that is read. */
class Reader {
  private readonly types: ReadonlyMap<string, string>;

  constructor(
    readonly input: Figure,
    private readonly directed: boolean,
  ) {
    this.types = new Map(elementsIn(input, 'vertices').map(({ id, type }) => [id, type]));
  }

  /** Whether "i of o" says all about an edge: it has no type, and the types of its ends tell which way it runs. */
  private goesWithoutSaying(edge: Edge): boolean {
    const ends = ({ source, target }: Edge) => [source, target].map((id) => this.types.get(id) ?? '');
    const [from, to] = ends(edge);
    const runsBack = (other: Edge) => ends(other)[0] === to && ends(other)[1] === from;
    return (
      edge.type === '' &&
      from !== to &&
      [from, to].every((type) => type !== '' && !isTypeSet(type)) &&
      !(this.directed && elementsIn(this.input, 'edges').some(runsBack))
    );
  }

  /** "no Item i of o with an edge i → i". `earlier` is what is found already, which an injective match leaves out. */
  things({ vertices, edges }: Elements, quantifier: Quantifier, earlier: Elements = EMPTY_FIGURE): string {
    const isInjective = this.input.condition.matches !== 'any';
    const unsaid = new Set(edges);
    const later = new Set(vertices.map(({ id }) => id));
    const nouns = vertices.map((vertex) => {
      later.delete(vertex.id);
      const otherEnd = ({ source, target }: Edge) => (source === vertex.id ? target : source);
      const link = [...unsaid].find(
        (edge) =>
          [edge.source, edge.target].includes(vertex.id) &&
          !later.has(otherEnd(edge)) &&
          this.goesWithoutSaying(edge),
      );
      if (link) unsaid.delete(link);
      const isFurther =
        isInjective && vertex.type !== '' && earlier.vertices.some(({ type }) => type === vertex.type);
      return (
        (isFurther ? 'further ' : '') + noun(vertex, this.directed) + (link ? ` of ${otherEnd(link)}` : '')
      );
    });
    const said = [...earlier.edges, ...edges.filter((edge) => !unsaid.has(edge))];
    for (const edge of unsaid) {
      const isFurther =
        isInjective &&
        said.some(
          (other) => other.type === edge.type && hasEnds(other, edge.source, edge.target, this.directed),
        );
      nouns.push((isFurther ? 'further ' : '') + noun(edge, this.directed));
      said.push(edge);
    }
    const [first, ...rest] = nouns;
    const head = quantifier === 'some' ? withArticle(first) : `${quantifier} ${first}`;
    if (rest.length === 0) return head;
    return `${head} ${vertices.length === 1 ? 'with' : 'together with'} ${listed(rest.map(withArticle), MOST_NAMED)}`;
  }

  /** What a pattern says by itself: "for every Item i of o", "if a is a Cat, there is no Food f". */
  own(path: readonly Pattern[]): string {
    const pattern = path[path.length - 1];
    const quantifier = quantifierOf(pattern, path.length - 1);
    const narrowings = narrowingsOf(pattern);
    const isDenied = quantifier === 'no' && onlyNarrows(pattern);
    const tests = narrowings.map((element, n) =>
      typeTest(element, !isDenied || n < narrowings.length - 1, this.directed),
    );
    const earlier = joined(...[this.input, ...path.slice(0, -1)].map((part) => plain(addedBy(part))));
    const things = onlyNarrows(pattern) ? '' : this.things(addedBy(pattern), quantifier, earlier);
    if (quantifier === 'some') return [...tests, ...(things ? [`there is ${things}`] : [])].join(' and ');
    const claim = isDenied ? tests.pop() : things && `${quantifier === 'no' ? 'there is' : 'for'} ${things}`;
    return [tests.length > 0 && `provided ${tests.join(' and ')}`, claim].filter(Boolean).join(', ');
  }

  /** A pattern with all that is inside it. */
  whole(path: readonly Pattern[]): string {
    const pattern = path[path.length - 1];
    const isOne = isAlternative(path.length - 1);
    if (patternCount(pattern) === 0)
      return isRequirement(pattern) ? `it is ${isOne ? 'always' : 'never'} so` : this.own(path);
    const inner = this.inside(path);
    if (isRequirement(pattern)) return inner;
    if (!isOne) return `${this.own(path)}, ${inner}`;
    return `${this.own(path)} ${onlyNarrows(pattern) ? 'and' : 'such that'}${beforeClause(inner)}`;
  }

  /** Of several, one that has more inside it stands in brackets, which show where it ends. */
  private inside(path: readonly Pattern[]): string {
    const { forbid } = path[path.length - 1].condition;
    return forbid
      .map((inner) => {
        const words = this.whole([...path, inner]);
        return forbid.length > 1 && !isSimple(inner) ? `(${words})` : words;
      })
      .join(isAlternative(path.length) ? ', or ' : ', and ');
  }
}

function isSimple(pattern: Pattern): boolean {
  const { forbid } = pattern.condition;
  if (isRequirement(pattern)) return forbid.length === 1 && isSimple(forbid[0]);
  const tests = narrowingsOf(pattern).length;
  return forbid.length === 0 && (tests === 0 || (tests === 1 && onlyNarrows(pattern)));
}

const beforeClause = (clause: string) => (/^(for|provided) /.test(clause) ? `, ${clause}` : ` ${clause}`);

const readerOf = (rule: Figure, directed: boolean) => new Reader(inputWithPatterns(rule), directed);

/** "for every Item i of o, there is a Payment p of i; and there is no Hold h of o". Empty without a condition. */
export function conditionInWords(rule: Figure, directed: boolean): string {
  const reader = readerOf(rule, directed);
  return reader.input.condition.forbid.map((pattern) => reader.whole([pattern])).join('; and ');
}

/** What must hold by one pattern, at any depth, and by those inside it: "there is a Payment p of i". */
export function patternInWords(rule: Figure, id: number, directed: boolean): string {
  const reader = readerOf(rule, directed);
  return reader.whole(pathTo(reader.input, id));
}

/** One pattern without those inside it: "for every Item i of o". Empty if it has no elements. */
export function lineInWords(rule: Figure, id: number, directed: boolean): string {
  const reader = readerOf(rule, directed);
  return reader.own(pathTo(reader.input, id));
}

/** "an Order o". Empty if the rule matches nothing. */
export function inputInWords(rule: Figure, directed: boolean): string {
  const reader = readerOf(rule, directed);
  return isRequirement(reader.input) ? '' : reader.things(reader.input, 'some');
}

/** "Ship applies to an Order o if, for every Item i of o, there is a Payment p of i." */
export function conditionSentence(name: string, rule: Figure, directed: boolean): string {
  const [input, condition] = [inputInWords(rule, directed), conditionInWords(rule, directed)];
  return `${plainName(name)} applies${input && ` to ${input}`}${condition && ` if${beforeClause(condition)}`}.`;
}

/** What a rule that must never be found demands of a graph: "for every Order o, there is a Customer c of o". */
export function constraintDemand(rule: Figure, directed: boolean): string {
  const input = inputWithPatterns(rule);
  const pattern = { ...input, id: 0 };
  return new Reader(
    { vertices: [], edges: [], condition: { ...input.condition, forbid: [pattern] } },
    directed,
  ).whole([pattern]);
}

/** What an item's condition says, or for a constraint what follows from it. */
export function itemSentence({ name, figure, isConstraint }: Item, theory: FigureTheory): string {
  const rule = withMatches(figure, matchesOf(figure, theory));
  return isConstraint
    ? `${plainName(name)} must never occur. So ${constraintDemand(rule, theory.directed)}.`
    : conditionSentence(name, rule, theory.directed);
}
