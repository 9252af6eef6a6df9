// Bundles this page with Vite and runs it in Chromium: `node run.js APP`, where APP has the package installed.

import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

import { chromium } from 'playwright-core';
import { build, preview } from 'vite';

const root = process.argv[2];
cpSync(import.meta.dirname, root, { recursive: true });
execSync(
  `npx tsc --ignoreConfig --strict --noEmit --module nodenext --lib es2022,dom ${root}/page.ts ${root}/worker.ts`,
  { stdio: 'inherit' },
);
await build({ root, logLevel: 'error' });

// The page and the worker each hold the one module that they use, and there is no other file to serve.
const assets = readdirSync(join(root, 'dist/assets')).map((name) =>
  readFileSync(join(root, 'dist/assets', name), 'utf8'),
);
assert.deepEqual(
  assets.map((text) => text.split('AGFzbQ').length - 1),
  [1, 1],
);

const server = await preview({ root, preview: { host: '127.0.0.1', port: 0 } });
const executablePath = execSync('command -v chromium', { encoding: 'utf8' }).trim();
const browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
try {
  const page = await browser.newPage();
  page.on('pageerror', console.error);
  await page.goto(server.resolvedUrls.local[0]);
  await page.waitForFunction(() => document.title.startsWith('verdicts'));
  assert.equal(await page.title(), 'verdicts: true,false');
  console.log('the bundle runs in a page and a worker');
} finally {
  await browser.close();
  await server.close();
}
