// Takes a file from a drop, the file chooser or the built-in tune, and shows what the worker makes of it.
import { byId } from '../dom.js';
import { builtInTune } from './tune.js';
import type { Reply, Request } from './worker.js';

const picture = byId('picture', HTMLElement);
const image = byId('spectrogram', HTMLImageElement);
const player = byId('player', HTMLAudioElement);
const problem = byId('problem', HTMLElement);
let worker: Worker | undefined;

/** Wires up the controls, and shows the built-in tune. */
export function startSound(): void {
  const chooser = byId('file', HTMLInputElement);
  byId('choose', HTMLElement).addEventListener('click', (): void => chooser.click());
  byId('built-in', HTMLElement).addEventListener('click', (): void => analyse(builtInTune()));
  chooser.addEventListener('change', (): void => {
    if (chooser.files?.length) analyse(chooser.files[0]);
    // Or choosing the same file again would be no change.
    chooser.value = '';
  });
  acceptDrops();
  analyse(builtInTune());
}

function acceptDrops(): void {
  const { classList } = document.body;
  addEventListener('dragover', (event: DragEvent): void => {
    event.preventDefault();
    classList.add('dragging');
  });
  addEventListener('dragleave', (): void => classList.remove('dragging'));
  addEventListener('drop', (event: DragEvent): void => {
    event.preventDefault();
    classList.remove('dragging');
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    byId('sound', HTMLElement).scrollIntoView({ block: 'nearest' });
    analyse(file);
  });
}

// Each file has a worker of its own, so that a new one cancels the last.
function analyse(file: File): void {
  worker?.terminate();
  worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  worker.onmessage = ({ data }: MessageEvent<Reply>): void => show(file, data);
  worker.onerror = (): void => show(file, { problem: 'the analysis stopped unexpectedly' });
  const width = Math.max(picture.clientWidth, 440);
  worker.postMessage({ file, width, height: Math.round(Math.max(0.42 * width, 280)) } satisfies Request);
  picture.ariaBusy = 'true';
  problem.textContent = '';
}

function show(file: File, reply: Reply): void {
  worker?.terminate();
  picture.ariaBusy = 'false';
  if ('problem' in reply) {
    problem.textContent = `Could not draw ${file.name}: ${reply.problem}.`;
    return;
  }
  setSource(image, new Blob([reply.svg], { type: 'image/svg+xml' }));
  setSource(player, file);
  image.alt = `Spectrogram of ${file.name}`;
  image.hidden = false;
  byId('summary', HTMLElement).textContent = reply.summary;
}

function setSource(element: HTMLImageElement | HTMLAudioElement, blob: Blob): void {
  const old = element.src;
  element.src = URL.createObjectURL(blob);
  URL.revokeObjectURL(old);
}
