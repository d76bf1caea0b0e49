/** What each term means, under the ways in which it is written. Longer terms come before those that they contain. */
export const TERMS: readonly (readonly [spellings: string, meaning: string])[] = [
  [
    'final pullback complements?|FPC',
    'Final pullback complement: the largest graph that is left when a rule deletes. An edge that loses an end goes too, and a cloned vertex takes its edges along.',
  ],
  [
    'pushout complements?|POC',
    'Pushout complement: the graph that gluing would turn into the given one. It exists exactly when taking the rule’s part away leaves no edge dangling.',
  ],
  [
    'Sesqui-Pushout|SqPO',
    'Sesqui-Pushout rewriting: a final pullback complement deletes, and a pushout creates. No match is refused for the edges around it.',
  ],
  [
    'Double-Pushout|DPO',
    'Double-Pushout rewriting: both squares are pushouts, so a match that would leave an edge dangling is refused.',
  ],
  [
    'Single-Pushout|SPO',
    'Single-Pushout rewriting: a rule is a partial morphism, and a step one pushout. No match is refused, and deleting wins.',
  ],
  ['identification', 'Identification: a match sends two elements of the rule to one of the graph.'],
  ['pushouts?|PO', 'Pushout: two graphs glued along what they share, and nowhere else.'],
  [
    'pullbacks?|PB',
    'Pullback: the pairs of elements that two morphisms send to one place. For two parts of a graph, what they have in common.',
  ],
  [
    'admissible',
    'Admissible: a match at which the rule may be applied, or an overlap along which the two steps can follow each other.',
  ],
  [
    'overlaps?',
    'Overlap: a pairing of some of what the second rule needs with some of what the first leaves. Pairing nothing counts too.',
  ],
  ['dangling|dangle', 'Dangling: an edge that the rule does not mention, at a vertex that it deletes.'],
  [
    'strictly joinable',
    'Strictly joinable: two results reach the same graph, with each tracked vertex in the same place. Only that carries over to larger graphs.',
  ],
  ['joinable', 'Joinable: further steps take two results to isomorphic graphs.'],
  [
    'tracked',
    'Tracked: a vertex at which a larger graph may have further edges. In DPO that is one which both steps keep, and otherwise any.',
  ],
  [
    'locally confluent',
    'Locally confluent: the results of any two steps from one graph are joinable. If all runs end, each graph then has one outcome.',
  ],
  ['confluent', 'Confluent: any two graphs that are reached from one are joinable.'],
  [
    'independent',
    'Independent: neither step touches or blocks the match of the other, so both orders give one graph.',
  ],
  ['tracelets?', 'Tracelet: the steps of a chain of rules, in the least graph that they need.'],
  ['injective', 'Injective: no two vertices, and no two edges, are sent to the same place.'],
  ['isomorphi(?:c|sm)', 'Isomorphic: the same but for the names and places of the vertices and edges.'],
  ['observables?', 'Observable: a rule that keeps a pattern and changes nothing, and so counts its matches.'],
  ['commutators?', 'Commutator: [A, B] is A ⊙ B − B ⊙ A, what is left when the two orders are subtracted.'],
  [
    'jump closure',
    'Jump closure: when only the number of results matters, a rule can be replaced by the observable of its input.',
  ],
  ['master equation', 'Master equation: the linear equation by which probability flows between the states.'],
];
