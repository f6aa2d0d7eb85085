- name: try forces its result
  script: |-
    import * from dw::Runtime
    ---
    try(() -> {a: [1, 0] map 1 / $}).error then [$.kind, $.message]
  out: '["DivisionByZeroException","Division by zero"]'
- name: the kinds of failure
  script: |-
    import * from dw::Runtime
    ---
    [try(() -> "a" as Number), try(() -> "a" as Boolean), try(() -> null as String), try(() -> {a: 1}.b!), try(() -> fail("x"))] map [$.error.kind, $.error.message]
  out: "[[\"InvalidNumberException\",\"Cannot coerce String (a) to Number\"],[\"InvalidBooleanException\",\"Cannot coerce String (a) to Boolean\"],[\"UnsupportedTypeCoercionException\",\"Cannot coerce Null to String\"],[\"KeyNotFoundException\",\"There is no key named 'b'\"],[\"UserException\",\"x\"]]"
- name: orElse and orElseTry
  script: |-
    import * from dw::Runtime
    ---
    [try(() -> 1) orElse 2, try(() -> fail("x")) orElse 2, try(() -> fail("x")) orElseTry 3]
  out: '[1,2,{"success": true,"result": 3}]'
- name: failIf
  script: |-
    import * from dw::Runtime
    ---
    [failIf(1, (n) -> n > 1), try(() -> failIf(2, (n) -> n > 1)).error.message]
  out: '[1,"Failed"]'
- name: eval with a module
  script: |-
    import * from dw::Runtime
    ---
    eval("a.dwl", {"a.dwl": "import b --- b::c + x", "/b.dwl": "var c = 1"}, {}, {x: 2})
  out: '{"success": true,"result": {"value": 3,"logs": []}}'
- name: run with a document
  script: |-
    import * from dw::Runtime
    ---
    run("a.dwl", {"a.dwl": "payload.z"}, {payload: {value: '{"z": [1]}' as Binary, mimeType: "application/json"}}, {}, {outputMimeType: "application/json"})
  out: '{"success": true,"result": {"value": "[\n  1\n]","mimeType": "application/json","encoding": "UTF-8","logs": []}}'
- name: a nested failure is a result
  script: |-
    import * from dw::Runtime
    ---
    eval("a.dwl", {"a.dwl": "1 / 0"}) then [$.success, $.error.kind, $.error.location.start]
  out: '[false,"DivisionByZeroException",{"index": 0,"line": 1,"column": 1}]'
- name: wait and version
  script: |-
    import * from dw::Runtime
    ---
    ["a" wait 1, version()]
  out: '["a","2.12"]'
- name: location and locationString
  script: |-
    import * from dw::Runtime
    ---
    [location({a: 1}).start, locationString(1)]
  out: '[{"index": 65,"line": 4,"column": 11},"[location({a: 1}).start, locationString(1)]"]'
- name: dataFormatsDescriptor
  script: |-
    import * from dw::Runtime
    ---
    dataFormatsDescriptor()[?($.name == "json")][0] - "readerProperties" - "writerProperties"
  out: '{"name": "json","binary": false,"defaultEncoding": "UTF-8","extensions": [".json"],"defaultMimeType": "application/json","acceptedMimeTypes": ["*/json","*/*+json"]}'
- name: findDataFormatDescriptorByMime
  script: |-
    import * from dw::Runtime
    ---
    ["csv", "unknown"] map findDataFormatDescriptorByMime({"type": "text", subtype: $, parameters: {}}).name
  out: '["csv",null]'
- name: the types of results
  script: |-
    import * from dw::Runtime
    ---
    [try(() -> 1) is Result<Any, Any>, { success: true } is TryResult<Number>, try(() -> 1 / 0).error is TryResultFailure, {} is RunResult]
  out: '[true,false,true,false]'
