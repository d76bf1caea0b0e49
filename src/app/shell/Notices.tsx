import { CircleAlert, Info, TriangleAlert, X } from 'lucide-react';
import { needsReload } from '@state/jobs/needsReload';
import { Button, IconButton } from '@ui/controls/Button';
import { dismiss, useNotices, type Notice } from '@ui/notices';
import { ReloadButton } from '@ui/controls/ReloadButton';
import { Spinner } from '@ui/controls/Spinner';
import styles from './Notices.module.css';

const ICONS = { error: CircleAlert, warning: TriangleAlert, news: Info };

export function Notices() {
  const { notices } = useNotices();
  return (
    <div className={styles.notices} aria-live="polite">
      {notices.map((notice) => (
        <NoticeCard key={notice.kind} notice={notice} />
      ))}
    </div>
  );
}

function NoticeCard({ notice }: { notice: Notice }) {
  const { kind, text, details, action } = notice;
  const Icon = kind !== 'work' && ICONS[kind];
  const close = () => dismiss((other) => other === notice);
  return (
    <div className={styles.notice} data-kind={kind} role={kind === 'error' ? 'alert' : 'status'}>
      {Icon ? <Icon size={17} aria-hidden /> : <Spinner label={text} />}
      <div className={styles.words}>
        <p>{details ? <b>{text}</b> : text}</p>
        {details?.map((detail) => (
          <p key={detail}>{detail}</p>
        ))}
      </div>
      {needsReload(notice) && <ReloadButton />}
      {action && (
        <Button
          onClick={() => {
            close();
            action.run();
          }}
        >
          {action.label}
        </Button>
      )}
      {kind !== 'work' && <IconButton icon={X} label="Dismiss" onClick={close} />}
    </div>
  );
}
