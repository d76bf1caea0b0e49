import { EXAMPLES } from '@content/examples/examples';
import { diagramPicture } from '@drawing/diagram/diagramPicture';
import { positioned } from '@drawing/layout/layout';
import { itemsPicture } from '@drawing/pictures/itemsPicture';
import { styleOf } from '@drawing/pictures/style';
import { sumPicture } from '@drawing/pictures/sumPicture';
import { storyStrip } from '@drawing/story/strip';
import { Meter } from '@engine/meter';
import { Refusal } from '@engine/refusal';
import { RuleProduct } from '@worker/compose/ruleProduct';
import { itemsOf, theoryOf } from '@workspace/workspace';
import { diagramSteps } from '../app/views/compose/composition/captions';
import { compositionDiagram } from '../app/views/compose/composition/compositionDiagram';
import { compositionStory } from '../app/views/compose/story/compositionStory';

export const EXAMPLE_WORKSPACES = Object.values(EXAMPLES)
  .flat()
  .map(({ workspace }) => workspace);

export const viewingOf = (workspace) => ({ ...styleOf(workspace), mirrored: false });

/** The pictures of all rules and graphs of a workspace. */
export const libraryPicture = (workspace, asSpan = false) =>
  itemsPicture(
    workspace.items.map((item) => ({ ...item, figure: positioned(item.figure) })),
    { ...viewingOf(workspace), asSpan },
  );

const MOST_TERMS = 12;

/** The first terms of a product, and the pictures that Compose exports of it and of the last of these. */
export function productPictures(workspace, second, first) {
  const [theory, viewing] = [theoryOf(workspace), viewingOf(workspace)];
  const product = new RuleProduct({ ...theory, second: second.figure, first: first.figure }, new Meter());
  const listing = product.terms();
  const terms = listing.rows(0, Math.min(MOST_TERMS, listing.count));
  const formula = [{ name: second.name }, ' ⊙ ', { name: first.name }];
  const sum = sumPicture(formula, 'rule', terms, listing.count, viewing);
  if (terms.length === 0) return { terms, pictures: { sum } };
  const [{ mapping }] = product.matchesOfTerm(terms.at(-1).key, false).rows(0, 1);
  const scene = product.pairOf(mapping).scene(mapping);
  const names = { second: second.name, first: first.name };
  const steps = diagramSteps(scene, names, theory);
  const last = steps.length - 1;
  const spec = compositionDiagram(scene, names, theory.semantics, steps, last);
  const diagram = diagramPicture(spec, last, false, viewing);
  const story = storyStrip(compositionStory(scene, names, theory), viewing);
  return { terms, pictures: { sum, diagram, story } };
}

/** The same for each two rules of a workspace that have a product. */
export function* allProductPictures(workspace) {
  const rules = itemsOf(workspace, 'rule').map((item) => ({ ...item, figure: positioned(item.figure) }));
  for (const second of rules)
    for (const first of rules) {
      try {
        yield { name: `${second.name} ⊙ ${first.name}`, ...productPictures(workspace, second, first) };
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
      }
    }
}
