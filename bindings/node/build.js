// Fills lib/ with the compiled TypeScript, the addon for this machine, and the licences, and names the platform.
'use strict';

const { execFileSync, execSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const crate = path.resolve(__dirname, '../..'), lib = path.join(__dirname, 'lib');
const target = path.resolve(crate, process.env.CARGO_TARGET_DIR ?? 'target', 'bindings');
// Standard output belongs to `npm pack`.
const inFolder = (cwd) => ({ cwd, stdio: ['ignore', 2, 2] });
const run = (cwd, program, ...args) => execFileSync(program, args, inFolder(cwd));

/** Builds the library with Rust's runtime, and gives the path of that archive. */
function buildArchive() {
  run(crate, 'cargo', 'build', '--release', '--locked', '--package=apnum-unsealed', '--target-dir', target);
  return path.join(target, 'release', process.platform === 'win32' ? 'apnum_unsealed.lib' : 'libapnum_unsealed.a');
}

/** Only the addon's entry points are exported, so another apnum in the process never meets this one. */
function buildAddon(archive, addon) {
  const headers = require('node-api-headers');
  const sources = ['addon.c', 'call.c'].map((name) => path.join(__dirname, 'native', name));
  const inputs = [`-I${path.join(crate, 'include')}`, `-I${headers.include_dir}`, ...sources, archive];
  if (process.platform === 'win32') {
    const machine = process.arch === 'ia32' ? 'x86' : process.arch;
    run(target, 'lib', '/nologo', `/def:${headers.def_paths.node_api_def}`, `/machine:${machine}`, '/out:node.lib');
    const libraries = ['node.lib', 'ntdll.lib', 'userenv.lib', 'ws2_32.lib', 'dbghelp.lib'];
    run(target, 'cl', '/nologo', '/std:c11', '/O2', '/MD', '/LD', ...inputs, ...libraries, '/link', `/out:${addon}`, '/implib:addon.lib');
    return;
  }
  const linking = process.platform === 'darwin'
    ? ['-Wl,-undefined,dynamic_lookup,-dead_strip,-exported_symbol,_napi_register_*,-exported_symbol,_node_api_module_*']
    : ['-Wl,--exclude-libs,ALL,--gc-sections,--strip-debug', '-lpthread', '-ldl', '-lm'];
  const [compiler, ...flags] = (process.env.CC ?? 'cc').split(' ');
  run(target, compiler, ...flags, '-std=c11', '-O2', '-fPIC', '-fvisibility=hidden', '-shared', '-o', addon, ...inputs, ...linking);
}

const crateVersion = /^version = "(.*)"/m.exec(fs.readFileSync(path.join(crate, 'Cargo.toml'), 'utf8'))[1];
if (crateVersion !== require('./package.json').version) throw new Error('package.json and Cargo.toml differ in version');

fs.rmSync(lib, { recursive: true, force: true });
execSync('npm install --include=dev --no-dry-run --no-package-lock --no-audit --no-fund --silent', inFolder(__dirname));
run(__dirname, process.execPath, require.resolve('typescript/bin/tsc'));
const archive = buildArchive();
buildAddon(archive, path.join(lib, require('./lib/loader.js').ADDON_FILE));
fs.rmSync(archive);
for (const name of ['LICENSE-APACHE', 'LICENSE-MIT']) fs.copyFileSync(path.join(crate, name), path.join(lib, name));

// With these, npm refuses the package on another platform. `postpack` takes them out of the source again.
const manifest = { ...require('./package.json'), os: [process.platform], cpu: [process.arch] };
if (process.platform === 'linux') manifest.libc = [process.report.getReport().header.glibcVersionRuntime ? 'glibc' : 'musl'];
fs.writeFileSync(path.join(__dirname, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
