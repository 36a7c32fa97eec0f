// Shipped as CommonJS, so that a bundler does to it what it does to any CommonJS library.
function canRequire(): boolean {
  try {
    return Boolean(require('node:os'));
  } catch {
    return false;
  }
}

export = canRequire();
