import type { ComponentProps, ReactNode } from 'react';
import { useIsHidden } from '../../state/lessonPage';
import { Maximisable } from '../../ui/Maximisable';
import { Panes } from '../../ui/Panes';
import { useEscape } from '../../ui/useEscape';
import styles from './Product.module.css';
import { TermDetail } from './TermDetail';

interface Props extends ComponentProps<typeof TermDetail> {
  readonly sum: ReactNode;
  readonly onClose: () => void;
}

/** The sum in a low pane, above the reason for one of its terms. */
export function OpenProduct({ sum, onClose, ...detail }: Props) {
  useEscape(onClose);
  const hasSum = !useIsHidden('sum');
  return (
    <Panes
      orientation="vertical"
      panes={[
        hasSum && {
          name: detail.question.compares ? 'the sums' : 'the sum',
          size: detail.question.compares ? '26%' : '15%',
          content: (
            <Maximisable name="the sum" className={styles.sum}>
              {sum}
            </Maximisable>
          ),
        },
        { name: 'the diagram', content: <TermDetail {...detail} /> },
      ]}
    />
  );
}
