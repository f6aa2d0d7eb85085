- name: fromString
  script: |-
    import * from dw::module::Mime
    ---
    ["text/plain", " A / B ;X=Y", 'a/b; x=1;y="a;b"', "a/b;x=1;x=2;y;z="] map fromString($)
  out: '[{"success": true,"result": {"type": "text","subtype": "plain","parameters": {}}},{"success": true,"result": {"type": "a","subtype": "b","parameters": {"X": "Y"}}},{"success": true,"result": {"type": "a","subtype": "b","parameters": {"x": "1","y": "a;b"}}},{"success": true,"result": {"type": "a","subtype": "b","parameters": {"x": "2"}}}]'

- name: fromString reports a missing subtype
  script: |-
    import * from dw::module::Mime
    ---
    ["text", "a;x=b/c"] map fromString($)
  out: '[{"success": false,"error": {"message": "Unable to find a sub type in `text`."}},{"success": false,"error": {"message": "Unable to find a sub type in `a;x=b/c`."}}]'

- name: toString quotes where it must
  script: |-
    import * from dw::module::Mime
    ---
    toString({"type": "a", subtype: "b", parameters: {x: "1", y: "a b", z: 'a"b'}})
  out: '"a/b;x=1;y=\"a b\";z=\"a\\\"b\""'

- name: parameters keep their order
  script: |-
    import * from dw::module::Mime
    ---
    keysOf(fromString("a/b;z=1;y=2;x=3;w=4;v=5").result.parameters)
  differs: the reference engine puts more than four in the order of a hash table
  out: |-
    ["z","y","x","w","v"]

- name: isHandledBy
  script: |-
    import * from dw::module::Mime
    ---
    [["*", "*"], ["a", "*"], ["*", "b+x"], ["a", "*+x"], ["a", "x"], ["c", "*"]] map isHandledBy({"type": $[0], subtype: $[1], parameters: {}}, {"type": "a", subtype: "b+x", parameters: {}})
  out: '[true,true,true,true,false,false]'

- name: the type MimeType
  script: |-
    import * from dw::module::Mime
    ---
    [fromString("a/b;x=1").result is MimeType, {subtype: "b"} is MimeType]
  out: '[true,false]'

- name: an escaped quote in a parameter is read back
  script: |-
    import * from dw::module::Mime
    ---
    fromString('a/b;x="a\\"b"').result.parameters.x
  differs: the reference engine keeps the backslash and drops the quote
  out: '"a\"b"'
