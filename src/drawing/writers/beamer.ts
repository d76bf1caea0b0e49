import { plainText } from '@workspace/text/sentence';
import { numberedTitle, type Slide } from '../pictures/slides';
import { escapeTex } from './escapeTex';
import { tikzPicture } from './tikz/tikz';

/** Captions take the first of these in which they need few lines. A line's length is a low guess for a 4:3 slide. */
const FONTS = [
  { command: '\\small', characters: 62, points: 14 },
  { command: '\\scriptsize', characters: 78, points: 11 },
  { command: '\\tiny', characters: 100, points: 8 },
];
const FEW_LINES = 4;
const LARGEST_ZOOM = 1.4;

function captionRoom(captions: readonly string[]) {
  const longest = Math.max(...captions.map(({ length }) => length));
  const { command, characters, points } =
    FONTS.find((font) => longest <= FEW_LINES * font.characters) ?? FONTS[FONTS.length - 1];
  return { font: command, height: Math.min(2 * FEW_LINES, Math.ceil(longest / characters)) * points };
}

/**
 * A document of one frame, with an overlay for each slide. The picture and the caption have the same room on all,
 * and TeX fits the picture to the frame, so that it can be copied into a talk of any shape.
 * `fragile` and `lrbox` let TeX read one overlay at a time. All of a large animation would not fit its memory.
 */
export function toBeamer(slides: readonly Slide[]): string {
  const { code, width, height } = tikzPicture(
    slides.map(({ picture }) => picture),
    (commands, n) => `\\only<${n + 1}>{\n${commands}\n}`,
  );
  const captions = slides.map(({ sentence }) => plainText(sentence));
  const room = captionRoom(captions);
  return String.raw`% To use the frame in a talk, load the tikz package and copy the frame.
\documentclass[aspectratio=169]{beamer}
\usepackage{tikz}
\setbeamertemplate{navigation symbols}{}
\begin{document}
\begin{frame}[fragile]
${slides.map((slide, n) => `\\frametitle<${n + 1}>{${escapeTex(numberedTitle(slide, n))}}`).join('\n')}
\centering
\pgfmathsetmacro{\sqpozoom}{min(${LARGEST_ZOOM}, 0.99*\linewidth/${width}, (0.82*\textheight-${room.height})/${height})}
\begin{lrbox}{0}
${code}
\end{lrbox}
\scalebox{\sqpozoom}{\usebox{0}}

\medskip
\begin{overlayarea}{\linewidth}{${room.height}pt}
\centering${room.font}
${captions.map((caption, n) => `\\only<${n + 1}>{\\strut ${escapeTex(caption)}}%`).join('\n')}
\par
\end{overlayarea}
\end{frame}
\end{document}
`;
}
