// Finds the addon, even after a bundler has moved this code. It imports nothing of Node's own, as a
// bundle that is an ES module has no `require` to do that with.

const { version } = require('../package.json') as { version: string };

/** The name keeps a bundle from loading the addon of another version. */
export const ADDON_FILE = `apnum-${version}-${process.platform}-${process.arch}.node`;

const SEPARATOR = process.platform === 'win32' ? '\\' : '/';

/** The folders that hold a path, from the innermost out. */
function foldersAround(path: string): string[][] {
  const names = path.split(SEPARATOR);
  return names.map((_, count) => names.slice(0, count)).slice(1).reverse();
}

/** Adds the addon's functions to `addon`. It is beside this code, or in the package that `require` would find from here. */
export function loadAddon(addon: object): object {
  // An ES module has no `__filename`. The bundle is then taken to be the program, or else in the current folder.
  const code = typeof __filename === 'string' ? __filename : process.argv[1] ?? '';
  const folders = foldersAround(code.includes(SEPARATOR) ? code : process.cwd() + SEPARATOR);
  const places = [folders[0], ...folders.map((folder) => [...folder, 'node_modules', 'apnum', 'lib'])];
  const failures: unknown[] = [];
  for (const place of places) {
    try {
      process.dlopen({ exports: addon }, [...place, ADDON_FILE].join(SEPARATOR));
      return addon;
    } catch (failure) {
      failures.push(failure);
    }
  }
  const advice = 'copy it there from node_modules/apnum/lib, of a package that was built for this platform';
  throw new AggregateError(failures, `apnum cannot load ${ADDON_FILE} from ${folders[0].join(SEPARATOR)}: ${advice}`);
}
