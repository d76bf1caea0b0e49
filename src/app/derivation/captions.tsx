import type { DerivationScene } from '../../worker/application';
import { elementCount, withFate } from '../../workspace/figure';
import { capitalised, census, describeRetyping, named } from '../../workspace/words';
import type { StepCaption } from '../player/PlayerBar';
import { MathName } from '../ui/Math';
import { silentEdges } from './frames';

/** The caption of each step of a derivation, in the names of the host. */
export function derivationCaptions(
  scene: DerivationScene,
  ruleName: string,
  directed: boolean,
): StepCaption[] {
  const { rule, result, matchText } = scene;
  const name = <MathName name={ruleName} />;
  const deleted = withFate(rule, 'delete');
  const created = withFate(rule, 'create');
  const silent = silentEdges(scene);
  const retyping = describeRetyping(rule, directed);

  const needsNothing = elementCount(rule) === elementCount(created);
  const oneEdge = silent.edges.length === 1;
  const noSilence =
    deleted.vertices.length === 0
      ? 'No vertex is deleted, so no edge loses an end.'
      : 'No other edge touches a deleted vertex, so nothing more goes.';

  return [
    {
      title: 'Match',
      text: needsNothing ? (
        <>The input of {name} is empty, so it fits any graph in exactly one way.</>
      ) : (
        <>
          The input of {name} is found at {matchText}.
        </>
      ),
    },
    {
      title: 'Delete',
      text: (
        <>
          {name} deletes {named(deleted, directed)}.
        </>
      ),
    },
    {
      title: 'Silent deletion',
      text:
        silent.edges.length === 0
          ? noSilence
          : `${capitalised(named(silent, directed))} ${oneEdge ? 'has' : 'have'} lost an end, and ${oneEdge ? 'goes' : 'go'} too. ` +
            `The rule never mentions ${oneEdge ? 'it' : 'them'}: this is the final pullback complement at work.`,
    },
    {
      title: 'Create',
      text: (
        <>
          {name} creates {named(created, directed)}.{retyping && ` It retypes ${retyping}.`}
        </>
      ),
    },
    { title: 'Result', text: `The new graph has ${census(result)}.` },
  ];
}
