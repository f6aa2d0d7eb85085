- name: "attributes have no attributes"
  script: |-
    output dw
    ---
    {a @(({b @(id: 1): "t"})): 1}
  out: |-
    {
      a @(b: "t"): 1
    }
- name: "a path element keeps its selector's metadata"
  script: |-
    output dw
    ---
    [dw::util::Values::field("x" as CData), dw::util::Values::index(7 as Number {unit: "kg"})]
  out: "[\n  {\n    kind: \"Object\",\n    namespace: null,\n    selector: \"x\" as String {cdata: true}\n  },\ \n  {\n    kind: \"Array\",\n    namespace: null,\n    selector: 7 as Number {unit: \"kg\"}\n  }\n]"
- name: "a part keeps its name's metadata"
  script: |-
    output dw
    ---
    dw::module::Multipart::field(5 as String {format: "0.00"}, 1)
  out: |-
    {
      headers: {
        "Content-Disposition": {
          name: "5.00" as String {format: "0.00"}
        }
      },
      content: 1
    }
- name: "merging with null keeps metadata"
  script: |-
    output dw
    ---
    null dw::core::Objects::mergeWith ({a: 1} as Object {class: "A"})
  out: |-
    {
      a: 1
    } as Object {class: "A"}
- name: "keys, types and URIs are written without metadata"
  script: |-
    output dw
    ---
    [("a" as Key) <~ {a: 1}, "b" as Key {a: 1}, typeOf(1) <~ {a: 1}, "u" as Uri {a: 1}]
  out: "[\n  \"a\",\ \n  \"b\",\ \n  \"Number\",\ \n  \"u\"\n]"
