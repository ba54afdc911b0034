// Compiles the search's kernel to WebAssembly, and wraps it in a module that any bundler can take.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const SELF = fileURLToPath(import.meta.url);
const SOURCE = join(SELF, '../../shared/solver/kernel');
const OUTPUT = join(SELF, '../../shared/solver/search/plain/compiled-kernel.ts');
const OPTIONS = '--runtime stub --enable simd --uncheckedBehavior always --noAssert --use abort=';
/** Node 20 has all of these. */
const FEATURES = [
  'SIMD128',
  'MutableGlobals',
  'NontrappingFPToInt',
  'BulkMemory',
  'BulkMemoryOpt',
  'SignExt',
];
/** The kernel is written in small functions, and Node 20 does not inline their calls itself. */
const LARGEST_INLINED = 400;

async function compile() {
  const { default: asc } = await import('assemblyscript/asc');
  const { default: binaryen } = await import('assemblyscript/binaryen');
  let binary;
  const { error, stderr } = await asc.main(
    ['index.ts', '--baseDir', SOURCE, '-O3', '--outFile', 'out.wasm', ...OPTIONS.split(' ')],
    { writeFile: (_, contents) => (binary = contents) },
  );
  if (error) throw new Error(`The kernel does not compile.\n${stderr.toString()}`);
  const module = binaryen.readBinary(binary);
  module.setFeatures(FEATURES.reduce((all, name) => all | binaryen.Features[name], 0));
  binaryen.setAlwaysInlineMaxSize(LARGEST_INLINED);
  module.optimize();
  return module.emitBinary();
}

/** Does nothing if the sources have not changed. */
export default async function compileKernel() {
  const hash = createHash('sha256').update(readFileSync(SELF));
  for (const name of readdirSync(SOURCE).sort()) hash.update(readFileSync(join(SOURCE, name)));
  const heading = `// Made by tools/compile-kernel.js from sources ${hash.digest('hex')}.\n`;
  if (existsSync(OUTPUT) && readFileSync(OUTPUT, 'utf8').startsWith(heading)) return;
  const text = Buffer.from(await compile()).toString('base64');
  writeFileSync(OUTPUT, `${heading}export const KERNEL_BASE64: string = '${text}';\n`);
}

if (realpathSync(process.argv[1]) === SELF) await compileKernel();
