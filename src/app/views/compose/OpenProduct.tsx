import { useRef, type ComponentProps, type ReactNode } from 'react';
import { useIsHidden } from '@state/lessonPage';
import { Maximisable } from '@ui/panes/Maximisable';
import { Panes } from '@ui/panes/Panes';
import { useEscape } from '@ui/input/useEscape';
import styles from './Product.module.css';
import { TermDetail } from './TermDetail';

interface Props extends Omit<ComponentProps<typeof TermDetail>, 'sum'> {
  readonly sum: ReactNode;
  /** Under how many semantics it is shown. */
  readonly sumCount: number;
  readonly hasBar: boolean;
}

/** For one sum, two and three: without bars, and with them. */
const SUM_PANES = [
  [
    { name: 'the sum', size: '15%' },
    { name: 'the long sum', size: '21%' },
  ],
  [
    { name: 'the sums', size: '26%' },
    { name: 'the long sums', size: '38%' },
  ],
  [
    { name: 'the three sums', size: '36%' },
    { name: 'the three long sums', size: '50%' },
  ],
] as const;

/** The sum in a low pane, above the reason for one of its terms. */
export function OpenProduct({ sum, sumCount, hasBar, ...rest }: Props) {
  useEscape(rest.detail.back);
  const hasSum = !useIsHidden('sum');
  const pane = useRef<HTMLDivElement>(null);
  return (
    <Panes
      orientation="vertical"
      panes={[
        hasSum && {
          ...SUM_PANES[sumCount - 1][Number(hasBar)],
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
