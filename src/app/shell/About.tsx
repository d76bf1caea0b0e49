import { version } from '../../../package.json';
import { Dialog } from '@ui/controls/Dialog';
import styles from './About.module.css';

export function About({ onClose }: { onClose: () => void }) {
  return (
    <Dialog title="About SqPO Playground" onClose={onClose}>
      <div className={styles.about}>
        <p>
          A playground for learning and teaching graph rewriting. A rule finds a pattern in a graph and
          changes it. In Sesqui-Pushout (SqPO) rewriting, a deleted vertex takes all its edges along, even
          those that the rule does not mention.
        </p>
        <h3>The paper</h3>
        <p>The mathematics is that of this paper, and lessons refer to its sections and theorems.</p>
        <p className={styles.citation}>
          Nicolas Behr.{' '}
          <cite>Sesqui-Pushout Rewriting: Concurrency, Associativity and Rule Algebra Framework</cite>. In
          Rachid Echahed and Detlef Plump (editors), Proceedings of the Tenth International Workshop on Graph
          Computation Models (GCM 2019). Electronic Proceedings in Theoretical Computer Science 309, pages
          23–52, 2019.{' '}
          <a href="https://doi.org/10.4204/EPTCS.309.2" target="_blank" rel="noreferrer">
            doi:10.4204/EPTCS.309.2
          </a>
          ,{' '}
          <a href="https://arxiv.org/abs/1904.08357" target="_blank" rel="noreferrer">
            arXiv:1904.08357
          </a>
          .
        </p>
        <h3>Your work</h3>
        <p>Everything is computed and saved in this browser, and nothing is uploaded.</p>
        <p className={styles.licence}>Version {version}, under the MIT licence.</p>
      </div>
    </Dialog>
  );
}
