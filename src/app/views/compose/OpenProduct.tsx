import { useRef, type ComponentProps, type ReactNode } from 'react';
import { useIsHidden } from '@state/lessonPage';
import { Maximisable } from '@ui/panes/Maximisable';
import { Panes } from '@ui/panes/Panes';
import { useEscape } from '@ui/input/useEscape';
import styles from './Product.module.css';
import { TermDetail } from './TermDetail';

interface Props extends Omit<ComponentProps<typeof TermDetail>, 'sum'> {
  readonly sum: ReactNode;
  readonly hasBar: boolean;
}

/** Without bars, and with them. */
const SUM_PANES = {
  one: [
    { name: 'the sum', size: '15%' },
    { name: 'the long sum', size: '21%' },
  ],
  two: [
    { name: 'the sums', size: '26%' },
    { name: 'the long sums', size: '38%' },
  ],
} as const;

/** The sum in a low pane, above the reason for one of its terms. */
export function OpenProduct({ sum, hasBar, ...rest }: Props) {
  useEscape(rest.detail.back);
  const hasSum = !useIsHidden('sum');
  const pane = useRef<HTMLDivElement>(null);
  const { compares } = rest.question;
  return (
    <Panes
      orientation="vertical"
      panes={[
        hasSum && {
          ...SUM_PANES[compares ? 'two' : 'one'][Number(hasBar)],
          content: (
            <Maximisable ref={pane} name="the sum" className={styles.sum}>
              {sum}
            </Maximisable>
          ),
        },
        { name: 'the picture', content: <TermDetail {...rest} sum={pane} /> },
      ]}
    />
  );
}
