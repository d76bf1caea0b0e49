import { Check, Copy, Link2 } from 'lucide-react';
import { useState } from 'react';
import { formatCount } from '../../engine/limits';
import { explain } from '../../engine/refusal';
import { escapeXml } from '../../workspace/escapeXml';
import { currentWorkspace } from '../store/document';
import { notify } from '../store/notices';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Muted, Row } from '../ui/layout';
import { makeLink } from './links';
import styles from './Share.module.css';

/** Some mail programs and chats cut links that are longer. */
const LONG_LINK = 8000;

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

export function Share() {
  const [link, setLink] = useState<string>();
  const [copied, setCopied] = useState<string>();
  const copyAndSay = async (text: string) => setCopied((await copy(text)) ? text : undefined);
  const share = async () => {
    try {
      const made = await makeLink();
      await copyAndSay(made);
      setLink(made);
    } catch (error) {
      notify({ kind: 'error', text: explain(error) });
    }
  };
  const field = (label: string, text: string, about: string) => (
    <div>
      <Row>
        <label className={styles.field}>
          <b>{label}</b>
          <input readOnly value={text} onFocus={({ target }) => target.select()} />
        </label>
        <Button
          icon={copied === text ? Check : Copy}
          aria-live="polite"
          onClick={() => void copyAndSay(text)}
        >
          {copied === text ? 'Copied' : 'Copy'}
        </Button>
      </Row>
      <Muted>{about}</Muted>
    </div>
  );
  const iframe = (address: string) =>
    `<iframe src="${escapeXml(`${address}&embed`)}" title="${escapeXml(currentWorkspace().title)}" width="100%" height="680" style="border: 0"></iframe>`;

  return (
    <>
      <Button icon={Link2} onClick={() => void share()}>
        Share
      </Button>
      {link && (
        <Dialog title="Share this view" onClose={() => setLink(undefined)}>
          <div className={styles.share}>
            {field('Link', link, 'It holds the whole workspace, and opens as a copy. Nothing is uploaded.')}
            {field(
              'Embed',
              iframe(link),
              'For lecture notes: no header and no library, and it stores nothing.',
            )}
            {link.length > LONG_LINK && (
              <p>
                This link has {formatCount(link.length)} characters, and some programs will cut it. A file is
                safer.
              </p>
            )}
          </div>
        </Dialog>
      )}
    </>
  );
}
