- name: the kinds of path element
  script: |-
    import * from dw::util::Tree
    ---
    [ARRAY_TYPE, OBJECT_TYPE, ATTRIBUTE_TYPE]
  out: '["Array","Object","Attribute"]'
- name: mapLeafValues offers the path
  script: |-
    import * from dw::util::Tree
    ---
    { a: [1], b: {} } mapLeafValues $$
  out: '{"a": [[{"kind": "Object","selector": "a","namespace": null},{"kind": "Array","selector": 0,"namespace": null}]],"b": {}}'
- name: mapLeafValues of a leaf
  script: |-
    import * from dw::util::Tree
    ---
    null mapLeafValues [$, $$]
  out: '[null,[]]'
- name: mapLeafValues reaches attributes
  script: |-
    import * from dw::util::Tree
    ---
    write({ b: { a @(x: 1): [1] } } mapLeafValues asExpressionString($$), "application/dw")
  out: '"{\n  b: {\n    a @(x: \".b.@x\"): [\n      \".b.a[0]\"\n    ]\n  }\n}"'
- name: the tests of a path look at its end
  script: |-
    import * from dw::util::Tree
    ---
    write({ a @(x: 1): [1], b: 2 } mapLeafValues [isArrayType($$), isObjectType($$), isAttributeType($$)], "application/dw")
  out: '"{\n  a @(x: [\n    false, \n    false, \n    true\n  ]): [\n    [\n      true, \n      false, \n      false\n    ]\n  ],\n  b: [\n    false, \n    true, \n    false\n  ]\n}"'
- name: an empty path is of no kind
  script: |-
    import * from dw::util::Tree
    ---
    [isArrayType([]), asExpressionString([])]
  out: '[false,""]'
- name: a path is a Path
  script: |-
    import * from dw::util::Tree
    ---
    [1] mapLeafValues [$$ is Path, $$[0] is PathElement]
  out: '[[true,true]]'
- name: filterTree tests a parent before its children
  script: |-
    import * from dw::util::Tree
    ---
    { a: { b: "" }, c: [""], d: [] } filterTree !isEmpty($)
  out: '{"a": {},"c": []}'
- name: filterTree keeps the first positions in paths
  script: |-
    import * from dw::util::Tree
    ---
    [1, 2, 3] filterTree $$[-1].selector != 0
  out: '[2,3]'
- name: filterTree filters attributes
  script: |-
    import * from dw::util::Tree
    ---
    write({ a @(x: 1, y: 2): 3, b @(x: 1): 4 } filterTree asExpressionString($$)[-2 to -1] != "@x", "application/dw")
  out: '"{\n  a @(y: 2): 3,\n  b: 4\n}"'
- name: filterArrayLeafs
  script: |-
    import * from dw::util::Tree
    ---
    { a: [1, [2], {}, null], b: 1 } filterArrayLeafs false
  out: '{"a": [[],{}],"b": 1}'
- name: filterObjectLeafs tests simple values only
  script: |-
    import * from dw::util::Tree
    ---
    { a: |2024-01-01|, b: /x/, c: [1], d: { e: null } } filterObjectLeafs false
  out: '{"b": "x","c": [1],"d": {}}'
- name: nodeExists tests branches and attributes
  script: |-
    import * from dw::util::Tree
    ---
    [{ a: [1] } nodeExists $ == [1], { a @(x: 5): 1 } nodeExists $ == 5, { a: 1 } nodeExists $ == 2]
  out: '[true,true,false]'
- name: nodeExists tests the root only if it is a leaf
  script: |-
    import * from dw::util::Tree
    ---
    [1 nodeExists true, {} nodeExists true]
  out: '[true,false]'
- name: the path to an element in no namespace has an empty one
  script: |-
    dw::util::Tree::mapLeafValues(read("<a><b>1</b></a>", "xml"), (value, path) -> [path, dw::util::Tree::asExpressionString(path)])
  out: '{"a": {"b": [[{"kind": "Object","selector": "a","namespace": ""},{"kind": "Object","selector": "b","namespace": ""}],".a.b"]}}'
