- name: "logWith takes any level"
  script: |-
    fun hide(value: Any): Any = value
    ---
    logWith(hide("loud"), "", 1)
  out: '1'
