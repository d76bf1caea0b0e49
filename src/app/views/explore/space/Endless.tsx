import { shortened } from '@drawing/pictures/captions';
import { plainName } from '@workspace/text/names';
import { counted } from '@workspace/text/words';
import type { Item } from '@workspace/workspace';
import { editGrammar } from '@state/grammar';
import { Button } from '@ui/controls/Button';
import { EmptyState } from '@ui/layout';
import type { Game } from '../useGame';

/** Stands in for a space that may have no end, until the user says which rules are meant. */
export function Endless({ game: { rules, walk }, growing }: { game: Game; growing: readonly Item[] }) {
  const others = rules.flatMap((rule) => (growing.includes(rule) ? [] : rule.name));
  const [subject, them] =
    growing.length === 1
      ? [shortened(plainName(growing[0].name), 30), 'it']
      : [counted(growing.length, 'rule'), 'them'];
  return (
    <EmptyState
      title={`${subject} can make the graph grow`}
      text={
        others.length > 0
          ? `So there may be no end of states. Without ${them}, there are finitely many.`
          : 'So there may be no end of states. The nearest can still be drawn.'
      }
    >
      {others.length > 0 && (
        <Button look="primary" onClick={() => editGrammar({ rules: others })}>
          Explore without {them}
        </Button>
      )}
      <Button onClick={() => editGrammar({ start: walk.start.name })}>Explore anyway</Button>
    </EmptyState>
  );
}
