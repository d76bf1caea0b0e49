import { expect } from '@playwright/test';

/** Works a Cytoscape canvas with the real pointer. A place is an element's key, or an offset from the centre. */
export class Canvas {
  constructor(page, label) {
    this.page = page;
    this.frame = page.getByLabel(label, { exact: true });
    this.container = this.frame.locator('[data-canvas]');
  }

  /** What is drawn, by key. */
  elements() {
    return this.container.evaluate(({ _cyreg }) =>
      Object.fromEntries(
        (_cyreg?.cy.elements() ?? []).map((element) => [
          element.id(),
          {
            ...element.data(),
            opacity: element.numericStyle('opacity'),
            at: element.isNode() ? element.renderedPosition() : element.renderedMidpoint(),
          },
        ]),
      ),
    );
  }

  async expectKeys(...keys) {
    await expect.poll(async () => Object.keys(await this.elements()).sort()).toEqual(keys.sort());
  }

  async expect(elements) {
    await expect.poll(() => this.elements()).toMatchObject(elements);
  }

  async pointAt(place) {
    await expect(this.container.locator('canvas').first()).toBeVisible();
    const { x, y, width, height } = await this.container.boundingBox();
    if (typeof place !== 'string') return [x + width / 2 + place[0], y + height / 2 + place[1]];
    await this.expect({ [place]: {} });
    const { at } = (await this.elements())[place];
    const zoom = width / (await this.container.evaluate(({ clientWidth }) => clientWidth));
    return [x + at.x * zoom, y + at.y * zoom];
  }

  async click(place) {
    await this.page.mouse.click(...(await this.pointAt(place)));
  }

  async doubleClick(place) {
    await this.page.mouse.dblclick(...(await this.pointAt(place)));
  }

  async drag(...places) {
    const [first, ...rest] = await Promise.all(places.map((place) => this.pointAt(place)));
    await this.page.mouse.move(...first);
    await this.page.mouse.down();
    for (const point of rest) await this.page.mouse.move(...point, { steps: 10 });
    await this.page.mouse.up();
  }
}
