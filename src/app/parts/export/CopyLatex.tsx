import { Copy } from 'lucide-react';
import { IconButton } from '@ui/controls/Button';
import { copyLatex } from './deliver';
import styles from './CopyLatex.module.css';

/** A quiet button in the top right corner of some formulas. `what` is as it stands in a sentence. */
export const CopyLatex = ({ what, make }: { what: string; make: () => Promise<string> }) => (
  <div className={styles.corner} data-talk="hidden">
    <IconButton icon={Copy} label={`Copy ${what} as LaTeX`} onClick={() => void copyLatex(make)} />
  </div>
);
