import type { Core } from 'cytoscape';
import { boxAround, centreOf, clamp, cornersOf, minus, plus, times, type Box } from '@drawing/geometry';
import { styleOf } from '@drawing/pictures/style';
import { positionOf, type Figure, type Point } from '@workspace/figure/figure';
import { overlaid } from '@workspace/figure/patterns';
import { useSettings } from '@state/user/settings';
import { currentWorkspace } from '@state/workspace';
import { extentOf } from './extent';

export const [MIN_ZOOM, MAX_ZOOM] = [0.03, 4];

/** On a canvas whose shorter side is longer than this, a small graph is shown larger. */
const USUAL_SIDE = 400;
/** So much closer may fitting go in presentation mode. */
const TALK_SCALE = 1.5;

/** All that is drawn, and at least `margin` round each vertex. */
const frameOf = (figure: Figure, margin: number): Box =>
  boxAround(
    [
      boxAround(overlaid(figure).vertices.map(positionOf), margin),
      extentOf(figure, styleOf(currentWorkspace())),
    ].flatMap(cornersOf),
  );

const middleOf = (cy: Core): Point => ({ x: cy.width() / 2, y: cy.height() / 2 });

/** One pan and zoom for any number of canvases of the same size. */
export class Camera {
  private readonly canvases = new Set<Core>();
  private following = false;
  /** Once the user has panned or zoomed: the middle of the canvas, in its pixels. */
  private heldAt?: Point;

  /** `closest` is the largest zoom that fitting chooses on a canvas of the usual size. */
  constructor(
    private readonly closest: number,
    private readonly margin = 40,
  ) {}

  /** Returns a function that lets the canvas go. */
  attach(cy: Core): () => void {
    const lead = () => {
      if (this.following) return;
      this.following = true;
      this.heldAt = middleOf(cy);
      for (const other of this.canvases)
        if (other !== cy) other.viewport({ zoom: cy.zoom(), pan: { ...cy.pan() } });
      this.following = false;
    };
    this.heldAt = undefined;
    this.canvases.add(cy.on('viewport', lead));
    return () => this.canvases.delete(cy);
  }

  fit(figure: Figure): void {
    const cy = this.visible();
    if (cy) {
      const box = frameOf(figure, this.margin);
      const growth =
        overlaid(figure).vertices.length > 1 ? Math.min(cy.width(), cy.height()) / USUAL_SIDE : 1;
      const scale = useSettings.getState().isPresenting ? TALK_SCALE : 1;
      const closest = Math.min(MAX_ZOOM, this.closest * scale * Math.max(1, growth));
      const zoom = clamp(Math.min(cy.width() / box.width, cy.height() / box.height), MIN_ZOOM, closest);
      cy.viewport({ zoom, pan: minus(middleOf(cy), times(centreOf(box), zoom)) });
    }
    this.heldAt = undefined;
  }

  /** Fits again, unless the user has chosen a view. That keeps its zoom and its middle. */
  resized(figure: Figure): void {
    const cy = this.visible();
    if (!this.heldAt) this.fit(figure);
    else cy?.viewport({ zoom: cy.zoom(), pan: plus(cy.pan(), minus(middleOf(cy), this.heldAt)) });
  }

  zoomBy(factor: number): void {
    const cy = this.visible();
    cy?.zoom({ level: cy.zoom() * factor, renderedPosition: middleOf(cy) });
  }

  private visible(): Core | undefined {
    return [...this.canvases].find((cy) => cy.width() > 0 && cy.height() > 0);
  }
}
