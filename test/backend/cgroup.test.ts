import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { cpuQuota } from '../../lib/backend/cgroup-node.js';

const OTHER_MOUNTS = `22 1 8:1 / / rw,relatime - ext4 /dev/sda1 rw
31 25 0:27 / /sys/fs/cgroup/cpuset rw shared:9 - cgroup cgroup rw,cpuset`;
const v2 = (group = '/', at = '/sys/fs/cgroup') => `30 22 0:26 ${group} ${at} rw shared:4 - cgroup2 cgroup2 rw`;
const v1 = (group = '/') => `32 25 0:28 ${group} /sys/fs/cgroup/cpu,cpuacct ro - cgroup cgroup rw,cpu,cpuacct`;
const cfs = (folder: string, quota: number, period = 100_000) => ({
  [`cpu,cpuacct/${folder}/cpu.cfs_quota_us`]: quota,
  [`cpu,cpuacct/${folder}/cpu.cfs_period_us`]: period,
});

test.each([
  ['version 2, in a namespace', '0::/', v2(), { 'cpu.max': '250000 100000' }, 2.5],
  ['version 2, with no quota', '0::/', v2(), { 'cpu.max': 'max 100000' }, Infinity],
  ['a stricter parent', '0::/pod/app', v2(), { 'pod/cpu.max': '50000 100000', 'pod/app/cpu.max': '4000 1000' }, 0.5],
  ['a stricter child', '0::/pod/app', v2(), { 'pod/cpu.max': '8000 1000', 'pod/app/cpu.max': '3000 1000' }, 3],
  ['a colon and a space in names', '0::/a:b', v2('/', '/sys/fs/cgroup/x\\040y'), { 'x y/a:b/cpu.max': '2 1' }, 2],
  ['a group outside the namespace', '0::/../other', v2(), { 'cpu.max': '1 1' }, Infinity],
  ["another group's mount", '0::/ab', v2('/a'), { 'cpu.max': '1 1' }, Infinity],
  ['version 1, as Docker mounts it', '5:cpuset:/x\n4:cpu,cpuacct:/docker/1f', v1('/docker/1f'), cfs('.', 200_000), 2],
  ['version 1, nested', '4:cpuacct,cpu:/a/b', v1(), { ...cfs('.', -1), ...cfs('a', 3000, 1000), ...cfs('a/b', -1) }, 3],
  ['both versions', '4:cpu,cpuacct:/\n0::/', `${v2('/', '/sys/fs/cgroup/unified')}\n${v1()}`, cfs('.', 100_000), 1],
  ['a damaged file', '0::/', v2(), { 'cpu.max': '100 0' }, Infinity],
  ['no control groups', '', '', {}, Infinity],
])('the CPU quota with %s', (_, memberships, mounts, files, cores) => {
  const root = mkdtempSync(join(tmpdir(), 'argand-'));
  const write = (path: string, content: unknown) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), `${content}\n`);
  };
  try {
    write('proc/self/cgroup', memberships);
    write('proc/self/mountinfo', `${OTHER_MOUNTS}\n${mounts}`);
    for (const [path, content] of Object.entries(files)) write(`sys/fs/cgroup/${path}`, content);
    expect(cpuQuota(root)).toBe(cores);
  } finally {
    rmSync(root, { recursive: true });
  }
});
