import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { requireDebianPackages } from '../../../scripts/setup/debian.js';
import { findChromium } from './find-chromium.js';
import { npm, plan, project, run } from './project.js';

/** Installs what the suites share: a browser, and the tarball in a project. */
export default async function install() {
  if (!findChromium()) requireDebianPackages('chromium');
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  await run([...npm, 'install', '--ignore-scripts', '--no-audit', plan.tarball], project);
}
