import { useEffect, useState, type ReactNode } from 'react';
import styles from './Text.module.css';

/** What may be wider than the text. While it is, it scrolls sideways, by the keys too. */
export function Scrolling({ as: Tag, children }: { as: 'div' | 'span'; children: ReactNode }) {
  const [element, setElement] = useState<HTMLElement | null>(null);
  const [isTooWide, setIsTooWide] = useState(false);
  useEffect(() => {
    if (!element?.firstElementChild) return;
    const observer = new ResizeObserver(() => setIsTooWide(element.scrollWidth > element.clientWidth));
    observer.observe(element);
    observer.observe(element.firstElementChild);
    return () => observer.disconnect();
  }, [element]);
  return (
    <Tag ref={setElement} className={styles.scrolling} tabIndex={isTooWide ? 0 : undefined}>
      {children}
    </Tag>
  );
}
