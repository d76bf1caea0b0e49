import { useEffect, useRef } from 'react';
import { answerDraft, answerName } from '@workspace/answers/keptAnswers';
import type { Question } from '@workspace/answers/questions';
import { findItem, type Item } from '@workspace/workspace';
import { keepDrafts } from '@state/drafts';
import { useGrammarRules } from '@state/grammar';
import { sequenceFrom } from '@state/transient/sequences';
import { graphsOf, useWalk } from '@state/transient/walk';
import { useView } from '@state/view';
import { useWorkspace } from '@state/workspace';
import { KeptAnswer } from './AnswerView';

/** Keeps the walk that the student has last taken from the exercise's start while the exercise was open. */
export function WalkField({ question }: { question: Question }) {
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
