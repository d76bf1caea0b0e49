import { usePictureOptions, type Format, type Formats } from '@state/exportable';
import { useMirrored } from '@state/user/settings';
import { MenuChoice, MenuItem, MenuSeparator } from '@ui/controls/Menu';
import { copy, save } from './deliver';

/** `copied` names what goes to the clipboard. */
const FORMATS: Record<Format, { extension: string; copied?: string }> = {
  SVG: { extension: 'svg' },
  PNG: { extension: 'png', copied: 'picture' },
  TikZ: { extension: 'tex', copied: 'TikZ' },
  DOT: { extension: 'dot' },
  GraphML: { extension: 'graphml' },
  JSON: { extension: 'json', copied: 'JSON' },
  CSV: { extension: 'csv' },
  'Zip of SVGs': { extension: 'svg.zip' },
  'Zip of PNGs': { extension: 'png.zip' },
  'Beamer frame': { extension: 'tex', copied: 'frame' },
};

/** Menu items that download each format, then those that copy, then how pictures are drawn. `title` names the file. */
export function FormatItems({ title, formats }: { title: string; formats: Formats }) {
  const offered = (Object.keys(FORMATS) as Format[]).flatMap((format) => {
    const make = formats[format];
    return make ? { ...FORMATS[format], format, make } : [];
  });
  return (
    <>
      {offered.map(({ format, extension, make }) => (
        <MenuItem key={format} onSelect={() => void save(formats.fileName ?? title, extension, make)}>
          {format}
        </MenuItem>
      ))}
      <MenuSeparator />
      {offered.map(
        ({ format, copied, make }) =>
          copied && (
            <MenuItem key={format} isImmediate onSelect={() => void copy(copied, format, make)}>
              Copy {copied}
            </MenuItem>
          ),
      )}
      {formats.option === 'asSpan' && <RuleForm />}
      {formats.option === 'sumWidth' && <SumWidth />}
    </>
  );
}

function RuleForm() {
  const [plain, span] = useMirrored() ? ['L ⇒ R', 'L ← K → R'] : ['O ⇐ I', 'O ← K → I'];
  return (
    <MenuChoice
      label="Pictures show"
      staysOpen
      value={usePictureOptions().asSpan}
      options={[
        [false, plain],
        [true, `${span}, named`],
      ]}
      onChange={(asSpan) => usePictureOptions.setState({ asSpan })}
    />
  );
}

function SumWidth() {
  return (
    <MenuChoice
      label="Width of pictures"
      staysOpen
      value={usePictureOptions().sumWidth}
      options={[
        ['wide', 'Wide'],
        ['16:9', 'A 16:9 slide'],
        ['4:3', 'A 4:3 slide'],
        ['half', 'Half a slide'],
      ]}
      onChange={(sumWidth) => usePictureOptions.setState({ sumWidth })}
    />
  );
}
