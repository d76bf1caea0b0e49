import { Download, Link2 } from 'lucide-react';
import { useState } from 'react';
import { formatCount } from '../../../engine/limits';
import { explain } from '../../../engine/refusal';
import { escapeXml } from '../../../workspace/text/escapeXml';
import { useView } from '../../state/view';
import { currentWorkspace, exportWorkspace } from '../../state/workspace';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { Row } from '../../ui/layout';
import { onDemand } from '../../ui/onDemand';
import { HeaderButton } from '../HeaderButton';
import { copyWhenReady } from '../../ui/clipboard';
import { CopyField, type CopyAttempt } from './CopyField';
import { makeLink } from './links';
import styles from './Share.module.css';

/** Some mail programs and chats cut links that are longer. */
const LONG_LINK = 8000;

const SheetCheck = onDemand(async () => (await import('./SheetCheck')).SheetCheck);

const iframeOf = (link: string) =>
  `<iframe src="${escapeXml(`${link}&embed`)}" title="${escapeXml(currentWorkspace().title)}" width="100%" height="680" style="border: 0"></iframe>`;

export function Share() {
  const [shared, setShared] = useState<{ link: string } | { whyNot: string }>();
  const [attempt, setAttempt] = useState<CopyAttempt>();
  const share = async () => {
    try {
      const making = makeLink();
      const [link, isCopied] = await Promise.all([making, copyWhenReady(making)]);
      setAttempt({ text: link, outcome: isCopied ? 'copied' : 'not yet' });
      setShared({ link });
    } catch (error) {
      setShared({ whyNot: explain(error) });
    }
  };

  return (
    <>
      <HeaderButton icon={Link2} label="Share" data-talk="hidden" onClick={() => void share()} />
      {shared && (
        <Dialog
          title={
            'link' in shared
              ? `Share this ${useView.getState().learn?.isWriting ? 'sheet' : 'view'}`
              : 'Share this workspace as a file'
          }
          onClose={() => setShared(undefined)}
        >
          <div className={styles.share}>
            {currentWorkspace().lessons.length > 0 && <SheetCheck onMended={() => void share()} />}
            {'link' in shared ? (
              <>
                <CopyField label="Link" text={shared.link} attempt={attempt} onAttempt={setAttempt}>
                  It holds the whole workspace, and opens as a copy. Nothing is uploaded.
                </CopyField>
                <CopyField
                  label="Embed"
                  text={iframeOf(shared.link)}
                  attempt={attempt}
                  onAttempt={setAttempt}
                >
                  For lecture notes: no header and no library, and it stores nothing.
                </CopyField>
                {shared.link.length > LONG_LINK && (
                  <FileOffer
                    reason={`This link has ${formatCount(shared.link.length)} characters, and some programs will cut it. A file is safer.`}
                  />
                )}
              </>
            ) : (
              <FileOffer
                isOnlyWay
                reason={`${shared.whyNot} Send the file instead: it opens when it is dropped on the playground.`}
              />
            )}
          </div>
        </Dialog>
      )}
    </>
  );
}

function FileOffer({ reason, isOnlyWay }: { reason: string; isOnlyWay?: boolean }) {
  return (
    <Row className={styles.offer}>
      <p role={isOnlyWay ? 'alert' : undefined}>{reason}</p>
      <Button
        look={isOnlyWay ? 'primary' : 'plain'}
        icon={Download}
        onClick={() => exportWorkspace(currentWorkspace())}
      >
        Download the file
      </Button>
    </Row>
  );
}
