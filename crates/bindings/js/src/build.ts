// Makes `dist` from what tsc wrote. Each module gets a copy of `module/`, so that its classes are its own, and the C
// library with that one suite, compiled to WebAssembly and embedded as base64.

import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';

import { STACK_BYTES } from './library.js';

const TARGET = 'wasm32-unknown-unknown';
const GROUP = ['group', 'point', 'point-array', 'scalar'];
const SUITE = { files: [...GROUP, 'keys', 'suite'], length: 32 };
const MODULES = {
  do255e: { ...SUITE, signatureLength: 64 },
  do255s: { ...SUITE, signatureLength: 64 },
  jq255e: { ...SUITE, signatureLength: 48 },
  jq255s: { ...SUITE, signatureLength: 48 },
  ecgfp5: { files: GROUP, length: 40, signatureLength: 0 },
  lighter: { files: ['keys', 'lighter'], length: 40, signatureLength: 80 },
};

interface Toolchain {
  folder: string;
  options: string[];
  environment: Record<string, string>;
}

function ask(rustc: string, ...question: string[]): string {
  return spawnSync(rustc, ['--print', ...question], { encoding: 'utf8' }).stdout?.trim() ?? '';
}

/** The first Rust on the PATH that has the target; or else one with the standard library's source, as Debian's has. */
function findToolchain(): Toolchain {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const has = (question: string, file: string) => (folder: string) => {
    const answer = ask(join(folder, 'rustc'), question, '--target', TARGET);
    return answer !== '' && existsSync(join(answer, file));
  };
  const complete = folders.find(has('target-libdir', '.'));
  if (complete !== undefined) return { folder: complete, options: [], environment: {} };

  const folder = folders.find(has('sysroot', 'lib/rustlib/src/rust/library/std'));
  if (folder === undefined)
    throw new Error(`no Rust has the target: run rustup target add ${TARGET}`);
  const environment: Record<string, string> = { RUSTC_BOOTSTRAP: '1' };
  const linker = join(ask('rustc', 'target-libdir'), '../bin/rust-lld');
  if (existsSync(linker)) environment.CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER = linker;
  return { folder, options: ['-Zbuild-std=std,panic_abort', '-Zbuild-std-features='], environment };
}

function compile({ folder, options, environment }: Toolchain, feature: string): Buffer {
  const output = resolve(process.env.CARGO_TARGET_DIR ?? '../../../target', 'js');
  const command = `rustc --quiet --locked --lib --crate-type cdylib --profile wasm --target ${TARGET} --no-default-features`;
  const paths = ['--manifest-path', '../c/Cargo.toml', '--target-dir', output];
  const link = `-Clink-args=-zstack-size=${STACK_BYTES} --compress-relocations`;
  execFileSync(
    join(folder, 'cargo'),
    [...command.split(' '), ...paths, ...options, '--features', feature, '--', link],
    { stdio: 'inherit', env: { ...process.env, ...environment, RUSTC: join(folder, 'rustc') } },
  );
  return readFileSync(join(output, TARGET, 'wasm/doubleodd.wasm'));
}

function copy(names: string[], from: string, to: string): void {
  mkdirSync(to, { recursive: true });
  for (const file of names.flatMap((name) => [`${name}.js`, `${name}.d.ts`])) {
    cpSync(join(from, file), join(to, file));
  }
}

const toolchain = findToolchain();
rmSync('dist', { recursive: true, force: true });
copy(['errors', 'input', 'library', 'value'], 'build', 'dist');
for (const file of ['LICENSE-APACHE', 'LICENSE-MIT']) cpSync(`../../../${file}`, `dist/${file}`);
for (const [name, { files, length, signatureLength }] of Object.entries(MODULES)) {
  const wasm = compile(toolchain, `${name},tables`);
  console.error(`${name}: ${Math.ceil(wasm.length / 1024)} KiB of WebAssembly`);
  copy(files, 'build/module', join('dist', name));
  writeFileSync(
    join('dist', name, 'binary.js'),
    `import { Library } from '../library.js';
export const LENGTH = ${length};
export const SIGNATURE_LENGTH = ${signatureLength};
export const library = /* @__PURE__ */ new Library('${name}', '${wasm.toString('base64')}');
`,
  );
}
