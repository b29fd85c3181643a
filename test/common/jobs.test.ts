import { expect, test } from 'vitest';
import { finish, inSlices, stretch, supervise } from '../../lib/common/jobs.js';
import { coded } from '../support/errors.js';

function* counting(count: number, seen: number[] = []) {
  for (let step = 0; step < count; step++) {
    seen.push(step);
    yield step / count;
  }
  return 'done';
}

test('steps run at once, or as a stretch of larger work', () => {
  expect(finish(counting(3))).toBe('done');
  expect([...stretch(counting(2), 0.5, 1)]).toEqual([0.5, 0.75]);
});

test('a job in slices does nothing before its caller returns', async () => {
  const seen = [];
  const pending = supervise({}, () => inSlices(counting(3, seen)));
  expect(seen).toEqual([]);
  expect(await pending).toBe('done');
});

function* calling(log: string[], start = () => inSlices(counting(2))) {
  for (const isBrief of [true, false]) {
    const runAsync = async (follow) => log.push(`followed ${await follow(start())}`);
    yield { isBrief, run: () => log.push('ran'), runAsync };
    log.push('resumed');
    yield;
  }
  return log;
}

test('a kernel call is complete when the work resumes, and only a long one in slices goes to the background', async () => {
  expect(finish(calling([]))).toEqual(['ran', 'resumed', 'ran', 'resumed']);
  expect(await inSlices(calling([])).result).toEqual(['ran', 'resumed', 'followed done', 'resumed']);
});

test('cancelling work cancels the kernel call that it waits for', async () => {
  const log = [];
  const inner = inSlices(counting(Infinity, { push() {} }));
  const job = inSlices(
    calling(log, () => {
      queueMicrotask(job.cancel);
      return inner;
    }),
  );
  await expect(job.result).rejects.toThrow('cancelled');
  await expect(inner.result).rejects.toThrow('cancelled');
  expect(log).toEqual(['ran', 'resumed']);
});

test('aborting rejects with the reason, and stops the work', async () => {
  const controller = new AbortController();
  const job = inSlices(counting(Infinity, { push() {} }));
  const pending = supervise({ signal: controller.signal }, () => job);
  setTimeout(() => controller.abort('enough'), 10);
  await expect(pending).rejects.toBe('enough');
  await expect(job.result).rejects.toThrow('cancelled');
});

test('a signal that is already aborted starts nothing', async () => {
  await expect(supervise({ signal: AbortSignal.abort('early') }, () => expect.unreachable())).rejects.toBe('early');
});

test('progress never falls or repeats, and reaches 1 only at the end', async () => {
  const readings = [0.5, 0.25, 0.5, 1, 0.75];
  const reported = [];
  let resolve: () => void;
  const result = new Promise((settle) => {
    resolve = settle;
  });
  const progress = () => {
    if (readings.length === 1) resolve();
    return readings.shift();
  };
  await supervise({ onProgress: (fraction) => reported.push(fraction) }, () => ({ result, progress, cancel() {} }));
  expect(reported).toEqual([0, 0.5, 0.75, 1]);
});

test('whatever goes wrong is a rejection', async () => {
  const start = () => inSlices(counting(1));
  const onProgress = () => {
    throw new Error('in the callback');
  };
  await expect(supervise({ onProgress }, start)).rejects.toThrow('in the callback');
  await expect(supervise({ signal: {} }, start)).rejects.toThrow(coded(TypeError, 'TYPE', 'signal'));
  await expect(supervise({ onProgress: 1 }, start)).rejects.toThrow(coded(TypeError, 'TYPE', 'onProgress'));
  await expect(supervise(null, start)).rejects.toThrow(coded(TypeError, 'TYPE', 'options'));
});
