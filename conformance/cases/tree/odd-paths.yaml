- name: "a path that ends in no element is of no kind"
  script: |-
    fun hide(value: Any): Any = value
    ---
    [dw::util::Tree::isObjectType(hide([1])), dw::util::Tree::isArrayType(hide([[1]]))]
  out: '[false,false]'
