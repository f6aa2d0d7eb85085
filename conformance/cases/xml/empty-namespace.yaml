- name: "an element's key does not remove a script's key"
  script: |-
    [{a: 1} dw::core::Objects::mergeWith read("<a>2</a>", "xml"), {a: 1} -- keysOf(read("<a>2</a>", "xml")), {a: 1} - keysOf(read("<a>2</a>", "xml"))[0]]
  out: '[{"a": 1,"a": "2"},{"a": 1},{"a": 1}]'
- name: "a script's key removes an element"
  script: |-
    read("<a>2</a>", "xml") dw::core::Objects::mergeWith {a: 1}
  out: '{"a": 1}'
- name: "an element's key selects and equals a script's key"
  script: |-
    [read("<a>2</a>", "xml") mapObject {($$): {a: 1}[$$]}, read("<a>2</a>", "xml") == {a: "2"}, dw::util::Diff::diff(read("<a>2</a>", "xml"), {a: "2"}).matches]
  out: '[{"a": 1},true,true]'
- name: "a copied element keeps its empty namespace, and text has none"
  script: |-
    (read("<a>t<b/></a>", "xml").a ++ {c: 1}) pluck $$.#
  out: '[null,"",null]'
- name: "a copied element stays out of a default namespace"
  script: |-
    output xml
    ---
    read('<r xmlns="urn:r"/>', "xml") mapObject {($$): read("<a>2</a>", "xml") ++ {b: 1}}
  out: |-
    <?xml version='1.0' encoding='UTF-8'?>
    <r xmlns="urn:r">
      <a xmlns="">2</a>
      <b>1</b>
    </r>
- name: "an element and a script's key are not duplicates"
  script: |-
    output json duplicateKeyAsArray=true, indent=false
    ---
    read("<a>2</a>", "xml") ++ {a: 1}
  out: '{"a": "2","a": 1}'
