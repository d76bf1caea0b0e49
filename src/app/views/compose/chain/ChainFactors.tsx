import { Plus, X } from 'lucide-react';
import { Fragment } from 'react';
import { showChain, type Factor } from '@state/chain';
import { useMirrored } from '@state/user/settings';
import { Button, IconButton } from '@ui/controls/Button';
import { FactorSelect } from '../FactorSelect';
import styles from './Chain.module.css';

/** The factors of a chain, in the direction in which rules are drawn. Each is named by its step. */
export function ChainFactors({ factors }: { factors: readonly Factor[] }) {
  const mirrored = useMirrored();
  const places = [...factors.keys()];
  return (
    <div role="group" aria-label="Order of the rules" className={styles.factors}>
      {(mirrored ? places.toReversed() : places).map((place, index) => {
        const step = factors.length - place;
        return (
          <Fragment key={step}>
            {index > 0 && <span className={styles.order}>{mirrored ? 'then' : 'after'}</span>}
            <span className={styles.factor}>
              <FactorSelect
                label={`Rule of step ${step}`}
                factor={factors[place]}
                onChange={(factor) => showChain(factors.with(place, factor))}
              />
              {factors.length > 2 && (
                <IconButton
                  icon={X}
                  label={`Remove step ${step}`}
                  data-talk="hidden"
                  onClick={() => showChain(factors.toSpliced(place, 1))}
                />
              )}
            </span>
          </Fragment>
        );
      })}
      <Button icon={Plus} data-talk="hidden" onClick={() => showChain([factors[0], ...factors])}>
        Add a step
      </Button>
    </div>
  );
}
