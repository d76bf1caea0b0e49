import { useEffect, useRef, type ComponentType } from 'react';
import { FORM_OF_KIND, type AnswerForm } from '@workspace/answers/answer';
import { answerDraft, answerName } from '@workspace/answers/keptAnswers';
import { asFactor } from '@workspace/factors';
import type { Question } from '@workspace/answers/questions';
import { EMPTY_FIGURE } from '@workspace/figure/figure';
import { findItem, type Item } from '@workspace/workspace';
import { keepDrafts, useDraft } from '@state/drafts';
import { useChosenOverlap } from '@state/transient/composeChoice';
import { useTheory, useWorkspace } from '@state/workspace';
import { KeptAnswer } from './AnswerView';
import { KindsField } from './KindsField';
import { useGrammarRules } from '@state/grammar';
import { sequenceFrom } from '@state/transient/sequences';
import { graphsOf, useWalk } from '@state/transient/walk';
import { useView } from '@state/view';

interface Props {
  readonly question: Question;
}

function TypedField({ question }: Props) {
  const [typed, setTyped] = useDraft(answerName(question));
  if (question.exercise.kind === 'kinds') return <KindsField text={typed} onChange={setTyped} />;
  return (
    <input
      aria-label="Your answer"
      placeholder="Your answer"
      autoComplete="off"
      value={typed}
      onChange={({ target }) => setTyped(target.value)}
    />
  );
}

/** Keeps the overlap that the student has last chosen in Compose while the exercise was open. */
function OverlapField({ question }: Props) {
  const { exercise } = question;
  const workspace = useWorkspace();
  const [second, first] = (exercise.kind === 'rejected' ? [exercise.second, exercise.first] : ['', '']).map(
    (name) => asFactor(findItem(workspace, name) ?? { kind: 'rule', figure: EMPTY_FIGURE }),
  );
  const choice = useChosenOverlap({ ...useTheory(), second, first });
  const seen = useRef(choice);
  useEffect(() => {
    if (!choice || choice.isDefault || choice === seen.current) return;
    seen.current = choice;
    keepDrafts(answerDraft(question, { overlap: choice.overlap.named }));
  });
  return <KeptAnswer label="Your overlap" question={question} />;
}

/** A drawing is made in the editor, and needs no field. */
const FIELDS: Record<AnswerForm, ComponentType<Props> | undefined> = {
  value: TypedField,
  graph: undefined,
  rule: undefined,
  overlap: OverlapField,
  walk: WalkField,
};

/** Takes the student's answer, and keeps it. Only their own act changes it. */
export function AnswerField({ question }: Props) {
  const Field = FIELDS[FORM_OF_KIND[question.exercise.kind]];
  return Field && <Field question={question} />;
}

/** Keeps the walk that the student has last taken from the exercise's start while the exercise was open. */
function WalkField({ question }: { question: Question }) {
  const { exercise } = question;
  const start = findItem(useWorkspace(), exercise.kind === 'reach' ? exercise.start : undefined);
  return start && <KeptWalk question={question} start={start} />;
}

function KeptWalk({ question, start }: { question: Question; start: Item }) {
  const walk = useWalk(start, useGrammarRules());
  // An edit can cut the walk short, but only a step or a step back makes a new sequence.
  const sequence = useView((view) => sequenceFrom(view, 'walks', start.key));
  const seen = useRef(sequence);
  useEffect(() => {
    if (sequence === seen.current || walk.position !== sequence?.position) return;
    seen.current = sequence;
    const graphs = graphsOf(walk).slice(1);
    keepDrafts(graphs.length > 0 ? answerDraft(question, { walk: graphs }) : { [answerName(question)]: '' });
  });
  return <KeptAnswer label="Your walk" question={question} />;
}
