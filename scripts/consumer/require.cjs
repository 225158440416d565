// `require` and `import` must give one and the same copy of every subpath.
const assert = require("node:assert/strict");

const { subpaths } = require("./subpaths.mjs");
const { TupleMap } = require("@tuplekit/std");
assert.equal(new TupleMap([[[3, 4], "brick"]]).get([3, 4]), "brick");

for (const subpath of subpaths) {
  import(subpath).then((imported) => {
    const names = Object.keys(imported);
    assert.ok(names.length > 0);
    for (const name of names) {
      assert.equal(require(subpath)[name], imported[name]);
    }
  });
}
console.log(`required ${subpaths.length} subpaths`);
