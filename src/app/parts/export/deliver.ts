import { explain } from '@engine/refusal';
import { isCancellation } from '@worker/client/cancellation';
import type { Format, Formats } from '@state/exportable';
import { copyBlobWhenReady, copyWhenReady } from '@ui/input/clipboard';
import { download } from '@ui/download';
import { notify } from '@ui/notices';

type Make = NonNullable<Formats[Format]>;

function report(text: string, error: unknown): void {
  if (!isCancellation(error)) notify({ kind: 'error', text, details: [explain(error)] });
}

export async function save(title: string, extension: string, make: Make): Promise<void> {
  try {
    download(title, extension, await make());
  } catch (error) {
    report(`${title} was not exported.`, error);
  }
}

/** LaTeX is pasted into a document that is there already, so it goes without its preamble. */
const bodyOf = (latex: string) => /^\\begin\{document\}\n([^]*)^\\end\{document\}/m.exec(latex)?.[1] ?? latex;

/** It must be called within the user's click. `what` is as it stands in a sentence: "picture". `format` is its download, if it has one. */
export async function copy(what: string, format: Format | undefined, make: Make): Promise<void> {
  const content = Promise.resolve().then(make);
  const copying =
    format === 'PNG'
      ? copyBlobWhenReady(
          'image/png',
          content.then((png) => new Blob([png], { type: 'image/png' })),
        )
      : copyWhenReady(content.then((text) => new Blob([text]).text()).then(bodyOf));
  try {
    const [isCopied] = await Promise.all([copying, content]);
    if (isCopied) notify({ kind: 'news', text: `The ${what} is copied.` });
    else
      notify({
        kind: 'error',
        text: `The ${what} was not copied.`,
        details: [
          `This browser does not let the page write to the clipboard.${format ? ` Choose ${format} to download it.` : ''}`,
        ],
      });
  } catch (error) {
    report(`The ${what} was not copied.`, error);
  }
}

export const copyLatex = (make: Make): Promise<void> => copy('LaTeX', undefined, make);
