- name: reduce starts from the first item
  script: |-
    ["a", "b", "c"] reduce ($$ ++ $)
  out: '"abc"'
- name: reduce starts from a default, even null
  script: |-
    [1, 2] reduce (item, all = null) -> [item, all]
  out: '[2,[1,null]]'
- name: reduce of nothing
  script: |-
    [[] reduce $$ + $, [] reduce (item, sum = 5) -> item, "" reduce (c, all) -> c, null reduce (item, sum = 5) -> item]
  out: '[null,5,"",null]'
- name: reduce of a text
  script: |-
    "abc" reduce (c, all) -> c ++ all
  out: '"cba"'
- name: reduce builds long results
  script: |-
    [sizeOf((1 to 200) reduce (n, all = []) -> all ++ [n]), sizeOf((1 to 200) reduce (n, all = {}) -> all ++ { (n): n })]
  out: '[200,200]'
- name: sizeOf each kind
  script: |-
    [sizeOf([1]), sizeOf(3 to 1), sizeOf({ a: 1, a: 2 }), sizeOf("😀"), sizeOf("é" as Binary), sizeOf(12.5), sizeOf(|P1D|), sizeOf(true), sizeOf(null)]
  out: '[1,3,2,2,2,4,3,4,null]'
- name: isEmpty of each kind
  script: |-
    [isEmpty([]), isEmpty([null]), isEmpty({}), isEmpty(""), isEmpty(" "), isEmpty("" as Binary), isEmpty(0), isEmpty(null)]
  out: '[true,false,true,true,false,true,false,true]'
- name: entriesOf
  script: |-
    entriesOf({ a @(x: 1): 1, b: 2 })
  out: '[{"key": "a","value": 1,"attributes": {"x": 1}},{"key": "b","value": 2,"attributes": {}}]'
- name: keysOf gives keys and namesOf strings
  script: |-
    [keysOf({ a @(x: 1): 1 }) map [typeOf($), $.@x], namesOf({ a: 1, a: 2 }) map typeOf($)]
  out: '[[["Key",1]],["String","String"]]'
- name: valuesOf keeps attributes
  script: |-
    valuesOf({ a @(x: 1): 5, b: 6 }) map [$, $.@x]
  out: '[[5,1],[6,null]]'
- name: the listings of null
  script: |-
    [entriesOf(null), keysOf(null), namesOf(null), valuesOf(null)]
  out: '[null,null,null,null]'
- name: zip stops at the shorter
  script: |-
    [[1, 2, 3] zip [null], [1] zip [4, 5]]
  out: '[[[1,null]],[[1,4]]]'
- name: unzip stops at the shortest
  script: |-
    unzip([[1, 2, 3], [4, 5]])
  out: '[[1,4],[2,5]]'
- name: unzip with no whole column
  script: |-
    [unzip([]), unzip([[], [1, 2, 3]])]
  out: '[[[],[]],[[null,1],[null,3]]]'
