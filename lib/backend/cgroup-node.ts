// The CPU quota of a Linux container, from its control groups. Node 20's availableParallelism() counts every core of the
// machine, and the kernel stalls a process whose threads use the quota up. See cgroups(7) and proc_pid_mountinfo(5).
import { builtin } from './load-node.js';

/** How many cores' worth of time this process may use, or `Infinity`. `root` is the folder that holds /proc and /sys. */
export function cpuQuota(root: string = ''): number {
  const read = (path: string): string => readOrEmpty(root + path);
  const memberships = read('/proc/self/cgroup');
  // Version 1 names the controllers of each hierarchy. Version 2 has one hierarchy, and names none.
  const groupV1 = /^\d+:(?:[^:\n]*,)?cpu(?:,[^:\n]*)?:(.*)$/m.exec(memberships)?.[1];
  const group = groupV1 ?? /^0::(.*)$/m.exec(memberships)?.[1];
  if (group === undefined) return Infinity;
  const system = groupV1 === undefined ? / - cgroup2 / : / - cgroup \S+ (\S*,)?cpu(,|$)/;
  const files = groupV1 === undefined ? ['cpu.max'] : ['cpu.cfs_quota_us', 'cpu.cfs_period_us'];

  let cores = Infinity;
  for (const mount of read('/proc/self/mountinfo').split('\n')) {
    if (!system.test(mount)) continue;
    for (const folder of foldersOf(group, mount)) {
      const text = files.map((file: string): string => read(`${folder}/${file}`)).join(' ');
      // No quota reads "max" or "-1".
      const [, quota, period] = /^(\d+)\s+([1-9]\d*)\s*$/.exec(text) ?? [];
      if (quota) cores = Math.min(cores, Number(quota) / Number(period));
    }
  }
  return cores;
}

// The folders of a group and of its ancestors, whose quotas bind it too, as far up as a line of mountinfo shows them.
function foldersOf(group: string, mount: string): string[] {
  const [mountedGroup, mountPoint] = mount.split(' ').slice(3, 5).map(unescapeOctal);
  const [names, mountedNames] = [group, mountedGroup].map((path: string): string[] => path.split('/').filter(Boolean));
  if (mountedNames.some((name: string, depth: number): boolean => name !== names[depth])) return [];
  const below = names.slice(mountedNames.length);
  // A group outside this process's namespace begins with "..".
  if (below.includes('..')) return [];
  return [mountPoint, ...below].map((_: string, depth: number, path: string[]): string =>
    path.slice(0, depth + 1).join('/'),
  );
}

function unescapeOctal(field: string): string {
  return field.replace(/\\([0-7]{3})/g, (_: string, code: string): string =>
    String.fromCharCode(Number.parseInt(code, 8)),
  );
}

// Other systems have no such files, and a runtime's permissions may hide them.
function readOrEmpty(path: string): string {
  try {
    return builtin('node:fs').readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}
