- name: mergeWith moves replaced keys to the end
  script: |-
    import * from dw::core::Objects
    ---
    { a: 1, b: 2, a: 3 } mergeWith { a: 5, c: 6, a: 7 }
  out: '{"b": 2,"a": 5,"c": 6,"a": 7}'
- name: mergeWith replaces a qualified key in its namespace only
  script: |-
    import * from dw::core::Objects
    ns n http://n
    ---
    { a: 1, n#a: 2 } mergeWith { n#a: 3 }
  out: '{"a": 1,"a": 3}'
- name: mergeWith null
  script: |-
    import * from dw::core::Objects
    ---
    [null mergeWith { a: 1 }, { a: 1 } mergeWith null]
  out: '[{"a": 1},{"a": 1}]'
- name: divideBy
  script: |-
    import * from dw::core::Objects
    ---
    [2, 0, 1.5] map divideBy({ a: 1, b: 2, a: 3 }, $)
  out: '[[{"a": 1,"b": 2},{"a": 3}],[{"a": 1,"b": 2,"a": 3}],[{"a": 1,"b": 2,"a": 3}]]'
- name: entrySet, keySet, nameSet and valueSet
  script: |-
    import * from dw::core::Objects
    ---
    do { var o = { a @(x: 1): 2 } --- [entrySet(o), keySet(o), nameSet(o), valueSet(o)] }
  out: '[[{"key": "a","value": 2,"attributes": {"x": 1}}],["a"],["a"],[2]]'
- name: everyEntry and someEntry
  script: |-
    import * from dw::core::Objects
    ---
    [{ a: 1, b: 2 } everyEntry $ > 1, { a: 1, b: 2 } someEntry $$ ~= "b", {} everyEntry false, null everyEntry false, null someEntry true]
  out: '[false,true,true,true,false]'
- name: takeWhile
  script: |-
    import * from dw::core::Objects
    ---
    { a: 1, b: 9, c: 1 } takeWhile $ < 5
  out: '{"a": 1}'
