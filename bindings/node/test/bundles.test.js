'use strict';

const assert = require('node:assert/strict');
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const test = require('node:test');
const { buildSync } = require('esbuild');

const PROGRAM = "import { Fixed } from 'apnum'; console.log(`${new Fixed('0.1').add('0.2')}`); console.log(`${new Fixed(2).sqrt(5)}`);";
const ADDON = `apnum-${require('apnum/package.json').version}-${process.platform}-${process.arch}.node`;

/** Bundles the program into a new folder within `parent`. */
function bundle(context, parent, format) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(parent, 'bundle-'))), outfile = path.join(folder, format === 'esm' ? 'main.mjs' : 'main.cjs');
  context.after(() => fs.rmSync(folder, { recursive: true }));
  const { warnings } = buildSync({ stdin: { contents: PROGRAM, resolveDir: __dirname }, bundle: true, minify: true, platform: 'node', format, outfile });
  assert.deepEqual(warnings, []);
  return { folder, run: () => spawnSync(process.execPath, [outfile], { cwd: os.tmpdir(), encoding: 'utf8' }) };
}

for (const format of ['cjs', 'esm']) {
  test(`a bundle in ${format} works within its project`, (context) => {
    assert.equal(bundle(context, __dirname, format).run().stdout, '0.3\n1.41421\n');
  });

  test(`elsewhere a bundle in ${format} names the file that it needs, and works beside it`, (context) => {
    const { folder, run } = bundle(context, os.tmpdir(), format), alone = run();
    assert.deepEqual([alone.status, alone.stdout], [1, '0.3\n']);
    assert.ok(alone.stderr.includes(`apnum cannot load ${ADDON} from ${folder}: copy it there from node_modules/apnum/lib`));
    fs.copyFileSync(path.join(path.dirname(require.resolve('apnum')), ADDON), path.join(folder, ADDON));
    assert.equal(run().stdout, '0.3\n1.41421\n');
  });
}
