/**
 * Runs in the page. It measures every line of text in view, in HTML, in SVG and on Cytoscape's canvases, and names
 * those that overlap or that the edge of a pane cuts.
 */
function inspect() {
  /** In pixels. Boxes are a little larger than their ink. */
  const SLACK = 1.5;
  /** The share of a line's box that letters fill from top to bottom. */
  const INK = 0.6;

  const shared = (a, b) => ({
    left: Math.max(a.left, b.left),
    right: Math.min(a.right, b.right),
    top: Math.max(a.top, b.top),
    bottom: Math.min(a.bottom, b.bottom),
  });
  const isEmpty = ({ left, right, top, bottom }) => right - left <= SLACK || bottom - top <= SLACK;
  const inkOf = ({ left, right, top, bottom }) => {
    const margin = ((1 - INK) * (bottom - top)) / 2;
    return { left, right, top: top + margin, bottom: bottom - margin };
  };

  function* textLines() {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const range = document.createRange();
    while (walker.nextNode()) {
      const { data, parentElement: element } = walker.currentNode;
      if (!data.trim() || !element.checkVisibility({ opacityProperty: true, visibilityProperty: true }))
        continue;
      range.selectNode(walker.currentNode);
      // A line that ends with "…" has a second, shorter box at the same place.
      const lines = new Map(Array.from(range.getClientRects(), (box) => [box.top, box]));
      for (const box of lines.values()) yield { text: data.trim(), element, box: inkOf(box) };
    }
  }

  function* canvasLabels() {
    const labelOnly = {
      includeNodes: false,
      includeEdges: false,
      includeOverlays: false,
      includeUnderlays: false,
    };
    // Cytoscape adds this to each side of a label, besides its outline.
    const MARGIN = 2;
    for (const element of document.querySelectorAll('[data-canvas]')) {
      const { cy } = element._cyreg ?? {};
      const { x, y } = element.getBoundingClientRect();
      for (const part of cy?.elements('[?label]') ?? []) {
        if (part.numericStyle('opacity') === 0) continue;
        const { x1, x2, y1, y2 } = part.renderedBoundingBox(labelOnly);
        const margin = (MARGIN + part.numericStyle('text-outline-width')) * cy.zoom();
        const box = {
          left: x + x1 + margin,
          right: x + x2 - margin,
          top: y + y1 + margin,
          bottom: y + y2 - margin,
        };
        yield { text: part.data('label'), element, box: inkOf(box) };
      }
    }
  }

  /** What is seen of a label. It is not cut by a pane that scrolls or pans, nor by one that ends it with "…". */
  function seen({ text, element, box }) {
    let isCut = false;
    let layer;
    for (let pane = element; pane; pane = pane.parentElement) {
      const style = getComputedStyle(pane);
      if (/sticky|fixed/.test(style.position)) layer ??= pane;
      if (style.overflow === 'visible' && !pane.matches('[data-canvas]')) continue;
      const inside = shared(box, pane.getBoundingClientRect());
      const isForScreenReaders = isEmpty(pane.getBoundingClientRect());
      const isPlain =
        style.cursor === 'grab' || style.textOverflow === 'ellipsis' || style.webkitLineClamp !== 'none';
      const cuts = (overflow, ...sides) =>
        !/auto|scroll/.test(overflow) && sides.some((side) => Math.abs(box[side] - inside[side]) > SLACK);
      if (!isPlain && !isForScreenReaders)
        isCut ||= cuts(style.overflowX, 'left', 'right') || cuts(style.overflowY, 'top', 'bottom');
      box = inside;
      if (isEmpty(box)) break;
    }
    return { text, element, box, isCut, layer };
  }

  const labels = [...textLines(), ...canvasLabels()].map(seen);
  const shown = labels.filter(({ box }) => !isEmpty(box));
  const named = ({ text, element }) =>
    `"${text}" in ${element.closest('[aria-label]')?.getAttribute('aria-label').slice(0, 40) ?? 'the page'}`;
  return {
    places: JSON.stringify(shown.map(({ text, box }) => [text, box])),
    // A view is empty until its code has come.
    isBusy:
      document.querySelector('[role=progressbar], [aria-busy=true], [role=tabpanel]:not([hidden]):empty') !==
      null,
    faults: [
      ...labels.filter(({ isCut }) => isCut).map((label) => `${named(label)} is cut`),
      ...shown.flatMap((label, n) =>
        shown
          .slice(0, n)
          // A notice or a sticky bar hides what lies under it.
          .filter(({ box, layer }) => layer === label.layer && !isEmpty(shared(box, label.box)))
          .map((other) => `${named(label)} overlaps "${other.text}"`),
      ),
    ],
  };
}

const PAUSE = 60;

/** The labels that overlap or are cut, once the page has come to rest. */
export async function labelFaults(page) {
  for (let before; ;) {
    const { places, isBusy, faults } = await page.evaluate(inspect);
    if (places === before && !isBusy) return [...new Set(faults)];
    before = places;
    await page.waitForTimeout(PAUSE);
  }
}
