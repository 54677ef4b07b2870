// Runs a WASI program in the current folder: node wasi.mjs PROGRAM
import { readFileSync } from 'node:fs';
import process from 'node:process';
import v8 from 'node:v8';
import { WASI } from 'node:wasi';

// Otherwise Node 20 may crash once the module's memory has grown by much.
v8.setFlagsFromString('--no-turbo-fast-api-calls');

const args = process.argv.slice(2);
const wasi = new WASI({ version: 'preview1', args, preopens: { '.': '.' }, returnOnExit: true });
const { instance } = await WebAssembly.instantiate(readFileSync(args[0]), { wasi_snapshot_preview1: wasi.wasiImport });
process.exitCode = wasi.start(instance);
