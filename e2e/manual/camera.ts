import { execFileSync } from 'node:child_process';
import { test } from '@playwright/test';

const FRAME_MILLISECONDS = 110;
const FRAMES_OF_MOVEMENT = 7;
const FEW_COLOURS = ['+dither', '-colors', '128'];

const convert = (...words) => execFileSync('gm', ['convert', ...words]);

/** Takes the manual's pictures. GraphicsMagick reduces their colours, and Gifsicle joins the frames of the tour. */
export class Camera {
  #frames = [];

  constructor(page) {
    this.page = page;
  }

  async #take(name, options) {
    const path = test.info().outputPath(`${name}.png`);
    await this.page.screenshot({ path, ...options });
    return path;
  }

  /** Writes the page as `docs/pictures/NAME.png`. */
  async picture(name) {
    await this.page.mouse.move(0, 0);
    const path = await this.#take(name, { animations: 'disabled' });
    convert(path, ...FEW_COLOURS, '-strip', `docs/pictures/${name}.png`);
  }

  /** Adds a frame to the tour. */
  async hold(milliseconds) {
    this.#frames.push({ path: await this.#take(this.#frames.length), milliseconds });
  }

  /** Films what a key sets moving. The page's clock goes a frame at a time, so a slow machine drops none. */
  async film(key, thenHold) {
    const { clock, keyboard } = this.page;
    await clock.pauseAt((await this.page.evaluate(() => Date.now())) + 5000);
    await keyboard.press(key);
    for (let frame = 0; frame < FRAMES_OF_MOVEMENT; frame++) {
      await clock.runFor(FRAME_MILLISECONDS);
      await this.hold(FRAME_MILLISECONDS);
    }
    await clock.runFor(3000);
    await clock.resume();
    await this.hold(thenHold);
  }

  /** All frames share one palette, so what stands still is stored once. */
  saveTour(tour) {
    const palette = test.info().outputPath('palette.gif');
    const stills = this.#frames.filter(({ milliseconds }) => milliseconds > FRAME_MILLISECONDS);
    convert(...stills.map(({ path }) => path), '-append', '-sample', '25%', ...FEW_COLOURS, palette);
    const frames = this.#frames.flatMap(({ path, milliseconds }) => {
      convert(path, '+dither', '-map', palette, `${path}.gif`);
      return [`--delay=${milliseconds / 10}`, `${path}.gif`];
    });
    execFileSync('gifsicle', ['-O3', '--lossy=40', '--loopcount', ...frames, '-o', tour]);
  }
}
