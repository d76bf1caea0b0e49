import { ListChecks } from 'lucide-react';
import { questionsOf } from '@workspace/answers/questions';
import { isEmbedded } from '@state/address';
import { showDialog } from '@state/user/visit';
import { useWorkspace } from '@state/workspace';
import { Button } from '@ui/controls/Button';

export function MarkButton() {
  if (questionsOf(useWorkspace()).length === 0 || isEmbedded) return null;
  return (
    <Button icon={ListChecks} onClick={() => showDialog('Marks')}>
      Mark answers
    </Button>
  );
}
