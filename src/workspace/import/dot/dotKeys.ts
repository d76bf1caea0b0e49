import { arrowWith } from '../arrowheads';
import type { Arrow } from '../collector';
import { keySet, type Keys } from '../keys';

export const DOT_KEYS: Keys = {
  types: { vertex: ['type'], edge: ['type', 'label', 'xlabel'] },
  looks: keySet(
    'color fillcolor bgcolor pencolor colorscheme gradientangle style penwidth shape sides peripheries',
    'regular orientation distortion skew width height fixedsize margin pad size ratio dpi rotate center',
    'fontname fontsize fontcolor labelfontname labelfontsize labelfontcolor labelloc labeljust',
    'labelangle labeldistance labelfloat decorate nojustify forcelabels arrowhead arrowtail arrowsize',
    'layout rank rankdir ranksep nodesep newrank ordering outputorder splines overlap sep concentrate',
    'compound constraint minlen headclip tailclip samehead sametail pin',
    // What a layout by Graphviz adds.
    'pos bb lp xlp head_lp tail_lp lwidth lheight rects xdotversion',
    '_draw_ _ldraw_ _hdraw_ _tdraw_ _hldraw_ _tldraw_',
  ),
};

const ARROWS: readonly Arrow[] = ['forward', 'back', 'both', 'none'];

export const arrowNamed = (dir?: string): Arrow | undefined => ARROWS.find((arrow) => arrow === dir);

/** `dir` says which ends may have a head, and the shape `none` takes it away again. */
export const drawnArrow = (dir: Arrow, tailShape?: string, headShape?: string): Arrow =>
  arrowWith(
    (dir === 'back' || dir === 'both') && tailShape !== 'none',
    (dir === 'forward' || dir === 'both') && headShape !== 'none',
  );
