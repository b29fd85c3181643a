import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { useChromium } from './support/chromium.js';
import { copyExample, folderWith } from './support/project.js';
import { serveWithVite } from './support/vite.js';
import { wavOf } from './support/wav.js';

// Chromium plays this file, over and over, as its microphone.
const microphone = join(
  folderWith({
    'tones.wav': wavOf(
      [
        [1234, 0.5],
        [300, 0.05],
      ],
      48_000,
    ),
  }),
  'tones.wav',
);
const FAKE_MICROPHONE = ['--use-fake-device-for-media-stream', `--use-file-for-fake-audio-capture=${microphone}`];
const newPage = useChromium(FAKE_MICROPHONE);

function useExample(mode) {
  let server: Awaited<ReturnType<typeof serveWithVite>>;
  beforeAll(async () => {
    server = await serveWithVite(copyExample('browser'), mode);
  });
  afterAll(async () => {
    await server.close();
    expect(server.complaints).toEqual([]);
  });
  return async (options) => {
    const page = await newPage(options);
    await page.goto(server.url);
    await page.getByAltText('Spectrogram of The built-in tune').waitFor();
    return page;
  };
}

function drop(page, name, bytes) {
  return page.evaluate(
    ([name, bytes]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(bytes)], name));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, [...bytes]],
  );
}

// How far up the plot its brightest pixels lie, from 0 to 1, in the picture as the browser paints it.
function heightOfPeak(page, name) {
  return page.getByAltText(`Spectrogram of ${name}`).evaluate(async (image) => {
    await image.decode();
    const svg = new DOMParser().parseFromString(await (await fetch(image.src)).text(), 'image/svg+xml');
    const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((key) =>
      Number(svg.querySelector('image').getAttribute(key)),
    );
    const context = new OffscreenCanvas(image.naturalWidth, image.naturalHeight).getContext('2d');
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(x + width / 2, y + 2, 1, height - 4);
    const brightness = Array.from(
      { length: height - 4 },
      (_, row) => data[4 * row] + data[4 * row + 1] + data[4 * row + 2],
    );
    return 1 - (brightness.indexOf(Math.max(...brightness)) + 2.5) / height;
  });
}

const dotsOf = (page) =>
  page
    .locator('.root')
    .evaluateAll((dots) => dots.map(({ cx, cy }) => [cx.baseVal.value / 100, -cy.baseVal.value / 100]));
const rootTexts = async (page) => (await page.locator('#root-rows td:first-child').allTextContents()).sort();

describe('the built page', () => {
  const open = useExample('build');

  test('draws a dropped file with its stronger tone at the right height', async () => {
    const page = await open();
    for (const [strong, weak] of [
      [1000, 3000],
      [2750, 440],
    ]) {
      await drop(
        page,
        `${strong}.wav`,
        wavOf([
          [strong, 0.6],
          [weak, 0.1],
        ]),
      );
      // The axis ends at 4000 Hz, and a bin is 31.25 Hz wide.
      expect(Math.abs(4000 * (await heightOfPeak(page, `${strong}.wav`)) - strong)).toBeLessThan(31.25);
      expect(await page.getByRole('status').textContent()).toContain(`strongest tone is at ${strong} Hz`);
    }
  });

  test('takes a file by keyboard alone, and shows its name as text', async () => {
    const page = await open();
    const chooser = page.waitForEvent('filechooser');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await (await chooser).setFiles({ name: '<b>a.wav', mimeType: 'audio/wav', buffer: wavOf([[440, 0.5]], 44_100) });
    await expect.poll(() => page.getByRole('status').textContent()).toMatch(/^<b>a.wav: 1.0 s at 44100 .* 440 Hz/);
  });

  test('says what is wrong with a bad file, keeps the last picture, and recovers', async () => {
    const page = await open();
    const problem = () => page.getByRole('alert').textContent();
    for (const [name, bytes, why] of [
      ['notes.txt', Buffer.from('These are not samples.'), 'it is not a WAV file'],
      ['empty.wav', [], 'it is empty'],
      ['cut.wav', wavOf([]).subarray(0, 30), 'the file is truncated'],
      ['brief.wav', wavOf([], 10), 'it needs 64 samples, and has 10'],
    ]) {
      await drop(page, name, bytes);
      await expect.poll(problem).toContain(`Could not draw ${name}: ${why}`);
    }
    expect(await page.getByAltText('Spectrogram of The built-in tune').isVisible()).toBe(true);
    await drop(page, 'silence.wav', wavOf([]));
    await expect.poll(() => page.getByRole('status').textContent()).toContain('No tone stands out');
    expect(await problem()).toBe('');
  });

  test("draws the microphone's stronger tone in its place and at its level, until it is told to stop", async () => {
    const page = await open({ permissions: ['microphone'] });
    await page.getByRole('button', { name: 'Listen', pressed: false }).click();
    const look = () =>
      page.evaluate(() => {
        const path = document.querySelector('#live-curve').getAttribute('d') ?? 'L0 0';
        const points = [...path.matchAll(/L(\S+) ([\d.-]+)/g)].map(([, x, y]) => [Number(x), Number(y)]);
        const [x, y] = points.reduce((top, point) => (point[1] < top[1] ? point : top));
        // The axes have 300 units to a decade from 20 Hz, and 2 to a decibel.
        return [document.querySelector('#live-reading').textContent, (20 * 10 ** (x / 300)) / 100, -y / 2 / 3];
      });
    // Within half a bin, and within the 1.5 dB that a Hann window loses between bins.
    const expected = ['The strongest tone is at 1234 Hz.', expect.closeTo(12.34, 0.9), expect.closeTo(-6.02 / 3, 0)];
    await expect.poll(look).toEqual(expected);
    await page.getByRole('button', { name: 'Listen', pressed: true }).click();
    expect((await look())[0]).toBe('The microphone is off.');
  });

  test('says so when the microphone is refused', async () => {
    const page = await open({ permissions: [] });
    await page.getByRole('button', { name: 'Listen' }).click();
    await expect.poll(() => page.locator('#live-reading').textContent()).toContain('Could not use the microphone');
  });

  test('moves each root along its own ray as the constant of x⁵ − c changes', async () => {
    const page = await open();
    await page.getByRole('button', { name: 'Roots of unity' }).click();
    expect(await rootTexts(page)).toEqual([
      '0.3090 + 0.9511i',
      '0.3090 − 0.9511i',
      '1.0000',
      '−0.8090 + 0.5878i',
      '−0.8090 − 0.5878i',
    ]);
    const before = await dotsOf(page);
    const slider = page.getByRole('slider', { name: 'The constant' });
    for (const [key, constant] of [
      ['ArrowLeft', 1.01],
      ['Home', 2],
    ]) {
      await slider.press(key);
      expect(await page.locator('#formula').textContent()).toBe(`x⁵ −\u00a0${constant} =\u00a00`);
      expect((await dotsOf(page)).flat()).toEqual(
        before.flat().map((part) => expect.closeTo(part * constant ** 0.2, 5)),
      );
    }
  });

  test('shows double roots, and lets the roots wander until it is told to stop', async () => {
    const page = await open();
    await page.getByRole('button', { name: 'Double roots' }).click();
    expect(await rootTexts(page)).toEqual(['0.0000', '1.0000', '1.0000', '−1.0000', '−1.0000']);
    await page.getByRole('button', { name: 'wander', pressed: false }).click();
    await expect.poll(async () => new Set(await rootTexts(page)).size).toBe(5);
    await page.getByRole('button', { name: 'wander', pressed: true }).click();
    const stopped = await dotsOf(page);
    await page.waitForTimeout(200);
    expect(await dotsOf(page)).toEqual(stopped);
  });

  test('fits a phone', async () => {
    const page = await open({ viewport: { width: 360, height: 700 } });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});

describe("the page on Vite's dev server", () => {
  const open = useExample('dev');

  test('draws the built-in tune and five roots, in WebAssembly', async () => {
    const page = await open();
    expect(await rootTexts(page)).toContain('1.1673');
    expect(await page.locator('footer').textContent()).toContain('Back end: wasm');
  });
});
