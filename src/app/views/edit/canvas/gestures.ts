import type { Core, EventObject, Singular } from 'cytoscape';
import { boxAround, contains, distance, minus, plus, rounded, times } from '@drawing/geometry';
import { move } from '@workspace/edits/figureEdits';
import {
  keyOf,
  positionOf,
  vertexKey,
  type ElementKey,
  type Point,
  type Side,
} from '@workspace/figure/figure';
import { overlaid } from '@workspace/figure/patterns';
import { VERTEX_RADIUS } from '@parts/canvas/stylesheet';
import { useEditor } from '@state/transient/editor';
import { activate, drawVertex, editSelection, enterSide, finishEdge, select, shownNow } from '../editing';
import { focusField } from '../fields';

/** A selection box or a started edge, between two points of the canvas's own pixels. */
export interface Guide {
  readonly kind: 'box' | 'edge';
  readonly from: Point;
  readonly to: Point;
}

interface Press {
  readonly at: Point;
  readonly key?: ElementKey;
  readonly additive: boolean;
  /** What dragging does, and whether the pointer has moved far enough to begin. */
  readonly drag: 'move' | 'edge' | 'box' | 'pan';
  dragging: boolean;
}

const DRAG_THRESHOLD = 4;
const DOUBLE_TAP = { ms: 450, pixels: 12 };

/** Turns the pointer events of one canvas, by mouse or touch, into edits. */
export class Gestures {
  private press?: Press;
  /** Cytoscape's own double tap ignores where the taps fell, so two quick ones anywhere would count. */
  private lastTap?: { readonly at: Point; readonly time: number };

  constructor(
    private readonly cy: Core,
    private readonly side: Side,
    private readonly showGuide: (guide: Guide | undefined) => void,
  ) {}

  /** Returns a function that stops listening. */
  listen(): () => void {
    const { cy } = this;
    cy.on('tapstart', (event) => this.down(event));
    cy.on('tapdrag', (event) => this.moved(event.position));
    cy.on('tapend', (event) => this.up(event.position));
    cy.on('mouseover', '*', (event) => useEditor.setState({ pointed: this.keyAt(event) }));
    cy.on('mouseout', '*', () => useEditor.setState({ pointed: undefined }));
    cy.on('cxtdrag', ({ originalEvent }) => {
      if (originalEvent instanceof MouseEvent)
        cy.panBy({ x: originalEvent.movementX, y: originalEvent.movementY });
    });

    // A second finger means a pinch, whatever the first had begun.
    const onTouch = ({ touches }: TouchEvent) => touches.length > 1 && this.cancel();
    const container = cy.container();
    const listening = new AbortController();
    const options = { capture: true, passive: true, signal: listening.signal };
    container?.addEventListener('touchstart', onTouch, options);
    // Cytoscape sends no `tapend` for a touch that the system takes away.
    container?.addEventListener('touchcancel', () => this.cancel(), options);
    return () => listening.abort();
  }

  private down(event: EventObject): void {
    const { tool } = useEditor.getState();
    const key = this.keyAt(event);
    const { shiftKey, ctrlKey, metaKey } = event.originalEvent;
    const additive = shiftKey || ctrlKey || metaKey;
    const onVertex = key?.startsWith('v:') ?? false;
    const drag = onVertex
      ? tool === 'edge'
        ? 'edge'
        : 'move'
      : tool === 'select' || additive
        ? 'box'
        : 'pan';

    this.cy.container()?.closest<HTMLElement>('[tabindex]')?.focus({ preventScroll: true });
    enterSide(this.side);
    this.cy.userPanningEnabled(drag === 'pan');
    this.press = { at: this.onScreen(event.position), key, additive, drag, dragging: false };
  }

  private moved(position: Point): void {
    const { press } = this;
    const to = this.onScreen(position);
    if (press && !press.dragging && distance(press.at, to) > DRAG_THRESHOLD) this.beginDrag(press);
    if (press?.dragging && press.drag === 'move') {
      useEditor.setState({ dragged: times(minus(to, press.at), 1 / this.cy.zoom()) });
    }
    const source = this.vertices().find(({ id }) => id === useEditor.getState().edgeFrom);
    if (press?.dragging && press.drag === 'box') this.showGuide({ kind: 'box', from: press.at, to });
    else if (source) this.showGuide({ kind: 'edge', from: this.onScreen(positionOf(source)), to });
  }

  private beginDrag(press: Press): void {
    const { key, drag, additive } = press;
    const { selection } = useEditor.getState();
    press.dragging = true;
    if (drag === 'edge')
      useEditor.setState({ edgeFrom: this.vertices().find(({ id }) => vertexKey(id) === key)?.id });
    if (drag === 'move' && key && !selection.has(key)) select(additive ? [...selection, key] : [key]);
  }

  private up(position: Point): void {
    const { press } = this;
    const { dragged } = useEditor.getState();
    if (!press) return;
    this.release();
    if (!press.dragging) this.tap(press, position);
    else if (press.drag === 'box') this.selectBetween(press, this.onScreen(position));
    else if (press.drag === 'move' && dragged)
      editSelection((figure, selection) => move(figure, selection, dragged));
    else if (press.drag === 'edge') this.dropEdge(position);
  }

  /** Ends a drag with no edit. */
  private cancel(): void {
    if (this.press?.dragging) useEditor.setState({ edgeFrom: undefined });
    this.release();
  }

  private release(): void {
    this.press = undefined;
    this.cy.userPanningEnabled(true);
    this.showGuide(undefined);
    useEditor.setState({ dragged: undefined });
  }

  private tap({ at, key, additive }: Press, position: Point): void {
    const { tool, edgeFrom } = useEditor.getState();
    const { lastTap } = this;
    const time = performance.now();
    const double =
      lastTap && time - lastTap.time < DOUBLE_TAP.ms && distance(lastTap.at, at) < DOUBLE_TAP.pixels;
    this.lastTap = double ? undefined : { at, time };

    // A vertex that the first tap of two has just drawn may not be on the canvas yet.
    const nearby = key ? undefined : this.vertexNear(position);
    const hit = key ?? (nearby && keyOf(nearby));
    if (hit) {
      activate(hit, additive);
      if (double && tool === 'select' && !additive) focusField('name');
    } else if (edgeFrom !== undefined) finishEdge(rounded(position));
    else if (double || tool === 'vertex') drawVertex(rounded(position));
    else if (!additive) select([]);
  }

  private dropEdge(position: Point): void {
    const canvas = { x: 0, y: 0, width: this.cy.width(), height: this.cy.height() };
    if (contains(canvas, this.onScreen(position)))
      finishEdge(this.vertexNear(position)?.id ?? rounded(position));
    else useEditor.setState({ edgeFrom: undefined });
  }

  /** Selects the vertices in a box, and the edges whose middles are in it. */
  private selectBetween({ at, additive }: Press, to: Point): void {
    const box = boxAround([at, to]);
    const vertices = this.vertices().filter((vertex) => contains(box, this.onScreen(positionOf(vertex))));
    const edges = this.cy.edges().filter((edge) => contains(box, edge.renderedMidpoint()));
    const labels = this.cy.nodes('[labelOf]').filter((label) => contains(box, label.renderedPosition()));
    const kept = additive ? useEditor.getState().selection : [];
    select([...kept, ...vertices.map(keyOf), ...edges.union(labels).map((edge) => edge.id() as ElementKey)]);
  }

  private vertexNear(position: Point) {
    const away = (vertex: { at?: Point }) => distance(vertex.at ?? position, position);
    return this.vertices()
      .filter((vertex) => away(vertex) < VERTEX_RADIUS * 1.4)
      .sort((a, b) => away(a) - away(b))
      .at(0);
  }

  private vertices() {
    return overlaid(shownNow(this.side)).vertices;
  }

  private keyAt({ target }: EventObject): ElementKey | undefined {
    return target === this.cy ? undefined : ((target as Singular).id() as ElementKey);
  }

  private onScreen(position: Point): Point {
    return plus(times(position, this.cy.zoom()), this.cy.pan());
  }
}
