- name: object types
  script: |-
    [{a: 1} is {a: String}, {a: 1, b: 1} is {a: Number}, {a: 1, b: 1} is {| a: Number |}, {} is {a?: Number}]
  out: '[false,true,false,true]'
- name: unions, literals and recursion
  script: |-
    type Tree = {value: Number, next?: Tree}
    type Size = "S" | "M"
    ---
    [{value: 1, next: {value: "x"}} is Tree, "M" is Size, "L" is Size]
  out: '[false,true,false]'
- name: generic types
  script: |-
    type Box<T> = {item: T}
    ---
    [{item: 1} is Box<Number>, {item: 1} is Box<String>]
  out: '[true,false]'
- name: the items of an array are not examined
  script: |-
    [[1] is Array<String>, (1 to 2) is Array]
  out: '[true,false]'
- name: metadata is part of a type
  script: |-
    ["a" is CData, ("a" as CData) is CData]
  out: '[false,true]'
- name: a type's format may be computed
  script: |-
    var pattern = "0.0"
    type Rounded = String {format: pattern}
    ---
    [1.26 as Rounded, 2 as String {format: pattern ++ "0"}]
  out: '["1.3","2.00"]'
- name: coercion to a union takes the first that works
  script: |-
    [1 as String | Boolean, "true" as Number | Boolean, 1 as "1"]
  out: '["1",true,"1"]'
- name: binaries
  script: |-
    ["616263" as Binary {base: "16"}, ("abc" as Binary) as String {base: "64"}, ("12" as Binary) as Number]
  out: '["abc","YWJj",49]'
