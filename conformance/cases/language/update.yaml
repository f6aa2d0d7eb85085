- name: the first of a repeated key, or all
  script: |-
    var o = {a: 1, a: 2}
    ---
    [o update { case .a -> $ * 10 }, o update { case .*a -> $$ }]
  out: '[{"a": 10,"a": 2},{"a": 0,"a": 1}]'
- name: creating what is missing
  script: |-
    {a: 1} update { case .b.c! -> 2 case .b.d! -> 3 case .e[0]! -> 4 case .f -> 5 }
  out: '{"a": 1,"b": {"c": 2,"d": 3},"e": [4]}'
- name: nothing is created inside a simple value
  script: |-
    {a: null} update { case .a.c! -> 2 }
  out: '{"a": null}'
- name: the first case whose condition holds wins
  script: |-
    {a: 1} update { case .a if ($ > 5) -> 0 case n at .a -> n * 10 case .a -> 7 }
  out: '{"a": 10}'
- name: a whole value wins over its parts
  script: |-
    {a: {b: 1}} update { case .a.b -> 2 case .a -> $ ++ {c: 1} }
  out: '{"a": {"b": 1,"c": 1}}'
- name: indexes
  script: |-
    [1, 2] update { case [-1] -> [$, $$] case [5]! -> 9 }
  out: '[1,[2,1],9]'
- name: attributes
  script: |-
    output xml
    ---
    {a @(x: 1): 1} update { case .a.@x -> $ + 1 case .a.@y! -> 3 }
  out: |-
    <?xml version='1.0' encoding='UTF-8'?>
    <a x="2" y="3">1</a>
- name: a new field is at index -1
  script: |-
    { a: 1 } update { case .b! -> $$ }
  out: '{"a": 1,"b": -1}'
