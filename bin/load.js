"use strict";
const { readFileSync } = require("node:fs");
const { dirname, join } = require("node:path");
const { Script } = require("node:vm");

const BUNDLE = join(__dirname, "../dist/weft.js");
const CODE_CACHE = join(__dirname, "../dist/weft.cache");

function readCodeCache() {
  try {
    return readFileSync(CODE_CACHE);
  } catch {
    return undefined;
  }
}

/** Loads the bundle from V8's compiled code, which V8 itself sets aside when another version made it. */
function load(cachedData = readCodeCache()) {
  // The bundle is ASCII.
  const source = `(function (exports, require, __dirname) {${readFileSync(BUNDLE, "latin1")}\n})`;
  const script = new Script(source, { filename: BUNDLE, cachedData: cachedData || undefined });
  const parts = {};
  script.runInThisContext()(parts, require, dirname(BUNDLE));
  return { script, parts };
}

module.exports = { CODE_CACHE, load };
