// Where in the package the addon's binary lies. Paths are relative to the package's folder.

/** The C library of a Linux process. */
export type Libc = 'glibc' | 'musl';

/** What a binary must have been compiled for. `libc` is left out when it is not known. */
export interface Target {
  platform: string;
  arch: string;
  libc?: Libc;
}

/** What compiling in place leaves. */
export const LOCAL_BUILDS: readonly string[] = ['build/Release/argand.node', 'build/Debug/argand.node'];

/** The prebuilt binaries that may suit `target`, in the order in which to try them. */
export function prebuildsFor({ platform, arch, libc }: Target): string[] {
  const stem = `prebuilds/${platform}-${arch}/argand`;
  if (platform !== 'linux') return [`${stem}.node`];
  return libc ? [`${stem}.${libc}.node`] : [`${stem}.glibc.node`, `${stem}.musl.node`];
}

/**
 * The C library in a process's /proc/self/maps. What is mapped tells more than what is installed: Void and OpenWrt have
 * musl with no mark of Alpine, and Debian can hold musl beside glibc.
 */
export function libcIn(memoryMap: string): Libc | undefined {
  if (/\/ld-musl-[^/\n]*$/m.test(memoryMap)) return 'musl';
  return /\/libc(\.so\.6|-2\.\d+\.so)\b/.test(memoryMap) ? 'glibc' : undefined;
}

/** Such as "linux-x64 (musl)". */
export function nameOf({ platform, arch, libc }: Target): string {
  return `${platform}-${arch}${libc ? ` (${libc})` : ''}`;
}
