import type { ReactNode } from 'react';
import { useGivenAway } from '@state/lessonPage';
import { useView } from '@state/view';
import { Button } from '@ui/controls/Button';
import { EmptyState } from '@ui/layout';
import { useStateFor } from '@ui/useStateFor';

/** Stands in for a view that would display the answer to a student's open exercise, until they ask to see it. */
export function AnswerCover({ children }: { children: ReactNode }) {
  const question = useGivenAway();
  const [isAsked, setIsAsked] = useStateFor<true>(useView((view) => view.learn));
  if (!question || isAsked) return children;
  return (
    <EmptyState
      title={`This view shows the answer to exercise ${question.number}`}
      text="Work it out first. Once you have it right, the view is back."
    >
      <Button onClick={() => setIsAsked(true)}>Show it now</Button>
    </EmptyState>
  );
}
