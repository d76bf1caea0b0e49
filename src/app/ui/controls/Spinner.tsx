import styles from './Spinner.module.css';

export const Spinner = ({ label }: { label: string }) => (
  <span role="progressbar" aria-label={label} className={styles.spinner} />
);
