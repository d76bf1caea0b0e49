import { Diamond, X } from 'lucide-react';
import type { Figure } from '@workspace/figure/figure';
import { holdMatch } from '@state/transient/applyChoice';
import type { RuleAtMatch } from '@state/transient/store';
import { Button, IconButton } from '@ui/controls/Button';
import { useEscape } from '@ui/input/useEscape';
import { MathName } from '@ui/math/Math';
import styles from './Diamond.module.css';

/** Holds the chosen match, so that the next one is paired with it. */
export function Holding({ host, held, chosen }: { host: Figure; held?: RuleAtMatch; chosen?: RuleAtMatch }) {
  const letGo = () => holdMatch(host, undefined);
  useEscape(held && letGo);
  if (held)
    return (
      <div role="group" aria-label="Held match" className={styles.held}>
        <span>
          Held: <MathName name={held.rule.name} /> at {held.match.text}
        </span>
        <IconButton icon={X} label="Let go of the held match" onClick={letGo} />
      </div>
    );
  return (
    chosen && (
      <Button
        look="quiet"
        icon={Diamond}
        className={styles.pair}
        title="See whether two steps can be taken in either order"
        data-talk="hidden"
        onClick={() => holdMatch(host, chosen)}
      >
        Pair with another
      </Button>
    )
  );
}
