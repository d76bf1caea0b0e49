import { Download, Link2 } from 'lucide-react';
import { useState } from 'react';
import { formatCount } from '@engine/limits';
import { explain } from '@engine/refusal';
import { authored } from '@workspace/copies/given';
import { studentCopyOf } from '@workspace/copies/studentCopy';
import { escapeXml } from '@workspace/text/escapeXml';
import type { Workspace } from '@workspace/workspace';
import { downloadWorkspace } from '@state/downloads';
import { currentWorkspace } from '@state/workspace';
import { Button, ButtonGroup } from '@ui/controls/Button';
import { Dialog } from '@ui/controls/Dialog';
import { Row } from '@ui/layout';
import { onDemand } from '@ui/panes/onDemand';
import { HeaderButton } from '../HeaderButton';
import { copyWhenReady } from '@ui/input/clipboard';
import { CopyField, type CopyAttempt } from './CopyField';
import { linkToSheet, linkToView } from './links';
import styles from './Share.module.css';

/** Some mail programs and chats cut links that are longer. */
const LONG_LINK = 8000;

const SheetCheck = onDemand(async () => (await import('./SheetCheck')).SheetCheck);

const iframeOf = (link: string) =>
  `<iframe src="${escapeXml(`${link}&embed`)}" title="${escapeXml(currentWorkspace().title)}" width="100%" height="680" style="border: 0"></iframe>`;

/** Whom a sheet is for. Any other workspace, and a student's copy, go to anyone as they are on screen. */
type Audience = 'students' | 'colleague' | 'anyone';

const HOLDS: Record<Audience, string> = {
  students:
    'It opens a student’s copy at the first page: without the editor, the solutions, or what you drew in trying it. The page can still work any answer out, so a sheet is for practice.',
  colleague: 'It holds your whole sheet with the editor and the solutions, and opens at this view.',
  anyone: 'It holds the whole workspace, and opens as a copy.',
};

function sharedWith(audience: Audience): Workspace {
  const workspace = currentWorkspace();
  return audience === 'students'
    ? studentCopyOf(workspace)
    : audience === 'colleague'
      ? authored(workspace)
      : workspace;
}

function usualAudience(): Audience {
  const { lessons, forStudents } = currentWorkspace();
  return lessons.length > 0 && !forStudents ? 'students' : 'anyone';
}

export function Share() {
  const [shared, setShared] = useState<{ audience: Audience } & ({ link: string } | { whyNot: string })>();
  const [attempt, setAttempt] = useState<CopyAttempt>();
  const share = async (audience: Audience) => {
    try {
      const workspace = sharedWith(audience);
      const making = audience === 'students' ? linkToSheet({ workspace, drafts: {} }) : linkToView(workspace);
      const [link, isCopied] = await Promise.all([making, copyWhenReady(making)]);
      setAttempt({ text: link, outcome: isCopied ? 'copied' : 'not yet' });
      setShared({ audience, link });
    } catch (error) {
      setShared({ audience, whyNot: explain(error) });
    }
  };

  return (
    <>
      <HeaderButton
        icon={Link2}
        label="Share"
        data-talk="hidden"
        onClick={() => void share(usualAudience())}
      />
      {shared && (
        <Dialog
          title={
            'link' in shared
              ? `Share this ${shared.audience === 'anyone' ? 'view' : 'sheet'}`
              : 'Share this workspace as a file'
          }
          onClose={() => setShared(undefined)}
        >
          <div className={styles.share}>
            {shared.audience !== 'anyone' && (
              <>
                <ButtonGroup label="Share with">
                  <Button
                    aria-pressed={shared.audience === 'students'}
                    onClick={() => void share('students')}
                  >
                    For students
                  </Button>
                  <Button
                    aria-pressed={shared.audience === 'colleague'}
                    onClick={() => void share('colleague')}
                  >
                    For a colleague
                  </Button>
                </ButtonGroup>
                <SheetCheck onMended={() => void share(shared.audience)} />
              </>
            )}
            {'link' in shared ? (
              <>
                <CopyField label="Link" text={shared.link} attempt={attempt} onAttempt={setAttempt}>
                  {HOLDS[shared.audience]} Nothing is uploaded.
                </CopyField>
                <CopyField
                  label="Embed"
                  text={iframeOf(shared.link)}
                  attempt={attempt}
                  onAttempt={setAttempt}
                >
                  For lecture notes: no header and no library. It stores nothing
                  {shared.audience === 'anyone' ? '' : ' but the answers'}.
                </CopyField>
                {shared.link.length > LONG_LINK && (
                  <FileOffer
                    audience={shared.audience}
                    reason={`This link has ${formatCount(shared.link.length)} characters, and some programs will cut it. A file is safer.`}
                  />
                )}
              </>
            ) : (
              <FileOffer
                audience={shared.audience}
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

function FileOffer({
  audience,
  reason,
  isOnlyWay,
}: {
  audience: Audience;
  reason: string;
  isOnlyWay?: boolean;
}) {
  return (
    <Row className={styles.offer}>
      <p role={isOnlyWay ? 'alert' : undefined}>{reason}</p>
      <Button
        look={isOnlyWay ? 'primary' : 'plain'}
        icon={Download}
        onClick={() => downloadWorkspace(sharedWith(audience))}
      >
        Download the file
      </Button>
    </Row>
  );
}
