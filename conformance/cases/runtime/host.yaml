- name: settings that are not there
  script: |-
    import * from dw::System
    import * from dw::Runtime
    ---
    [envVar("WEFT_NO_SUCH_VARIABLE"), envVars() is Object, prop("weft.no.such.property"), props() is Object]
  out: '[null,true,null,true]'
- name: a resource that is not there
  script: |-
    import * from dw::Runtime
    ---
    [
      try(() -> readUrl("classpath://weft-missing.json", "json")).success,
      try(() -> evalUrl("classpath://weft-missing.dwl")).success,
      try(() -> runUrl("classpath://weft-missing.dwl")).success
    ]
  differs: The reference engine is never given a URL.
  out: "[false,false,false]"
- name: what a Mule application's scripts call
  script: |-
    import * from dw::Mule
    var error = {errorType: {namespace: "HTTP", identifier: "FORBIDDEN", parentErrorType: {namespace: "MULE", identifier: "SECURITY"}}}
    ---
    [p("port"), error causedBy "SECURITY", error causedBy "HTTP:TIMEOUT", dw::Runtime::try(() -> lookup("flow", {})).error.kind]
  differs: The reference engine has no dw::Mule.
  out: '[null,true,false,"SecurityPrivilegeViolation"]'
