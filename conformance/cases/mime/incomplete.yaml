- name: "a type with missing fields is not handled"
  script: |-
    fun hide(value: Any): Any = value
    ---
    dw::module::Mime::isHandledBy({"type": "text", subtype: "*", parameters: {}}, hide({}))
  out: 'false'
