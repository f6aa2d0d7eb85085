- name: equal values match
  script: |-
    import * from dw::util::Diff
    ---
    diff({ a: [1.0, null] }, { a: [1, null] })
  out: '{"matches": true,"diffs": []}'
- name: leaves are shown as DataWeave
  script: |-
    import * from dw::util::Diff
    ---
    diff([1, "a", |2024-01-01|, [1]], ["1", "b", null, 1])
  out: '{"matches": false,"diffs": [{"expected": "1","actual": "[\n  1\n]","path": "(root)[3]"},{"expected": "null","actual": "|2024-01-01|","path": "(root)[2]"},{"expected": "\"b\"","actual": "\"a\"","path": "(root)[1]"},{"expected": "\"1\"","actual": "1","path": "(root)[0]"}]}'
- name: kinds
  script: |-
    import * from dw::util::Diff
    ---
    diff([1, {}], [{}, []])
  out: '{"matches": false,"diffs": [{"expected": "Array type","actual": "Object type","path": "(root)[1]"},{"expected": "Object type","actual": "Number type","path": "(root)[0]"}]}'
- name: sizes
  script: |-
    import * from dw::util::Diff
    ---
    diff([[1], { a: 1 }], [[], {}])
  out: '{"matches": false,"diffs": [{"expected": "Object size is 0","actual": "1","path": "(root)[1]"},{"expected": "Array size is 0","actual": "was 1","path": "(root)[0]"}]}'
- name: the order of keys counts unless unordered
  script: |-
    import * from dw::util::Diff
    ---
    [diff({ a: 1, b: 2 }, { b: 2, a: 1 }), diff({ a: 1, b: 2 }, { b: 2, a: 1 }, { unordered: true })]
  out: '[{"matches": false,"diffs": [{"expected": "Entry (root).a with type Number","actual": "was not present in object.","path": "(root).a"},{"expected": "Entry (root).b with type Number","actual": "was not present in object.","path": "(root).b"}]},{"matches": true,"diffs": []}]'
- name: attributes
  script: |-
    import * from dw::util::Diff
    ---
    diff({ a @(x: 1): 1, b: 1, c @(x: 1): 1 }, { a: 1, b @(x: 1): 1, c @(x: 2): 2 })
  out: '{"matches": false,"diffs": [{"expected": "2","actual": "1","path": "(root).c.@.x"},{"expected": "2","actual": "1","path": "(root).c"},{"expected": "Attributes {\n  x: 1\n}","actual": "Empty attributes.","path": "(root).b.@"},{"expected": "Empty attributes","actual": "Attributes null","path": "(root).a.@"}]}'
- name: namespaces
  script: |-
    import * from dw::util::Diff
    ns n http://n
    ---
    diff({ a: 1 }, { n#a: 1 })
  out: '{"matches": false,"diffs": [{"expected": "Entry (root).n#a with type Number","actual": "was not present in object.","path": "(root).n#a"}]}'
- name: a path of one's own
  script: |-
    import * from dw::util::Diff
    ---
    diff({ a: 1 }, { a: 2 }, {}, "order")
  out: '{"matches": false,"diffs": [{"expected": "2","actual": "1","path": "order.a"}]}'
- name: paths mark XML elements that have no namespace
  script: |-
    dw::util::Diff::diff(read("<a x='1'><b>1</b></a>", "xml"), read("<a x='2'><b>2</b></a>", "xml"))
  out: '{"matches": false,"diffs": [{"expected": "\"2\"","actual": "\"1\"","path": "(root).#a.@.x"},{"expected": "\"2\"","actual": "\"1\"","path": "(root).#a.#b"}]}'
