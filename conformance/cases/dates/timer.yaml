- name: currentMilliseconds
  script: |-
    import * from dw::util::Timer
    ---
    currentMilliseconds() > 1600000000000
  out: 'true'
- name: toMilliseconds
  script: |-
    import * from dw::util::Timer
    ---
    toMilliseconds(|2020-01-02T03:04:05.6789+01:00|)
  out: '1577930645678'
- name: duration
  script: |-
    import * from dw::util::Timer
    ---
    duration(() -> 1 + 1) then [keysOf($), $.result, $.time >= 0]
  out: '[["time","result"],2,true]'
- name: time
  script: |-
    import * from dw::util::Timer
    ---
    time(() -> 1 + 1) then [keysOf($), $.result, $.end >= $.start]
  out: '[["start","result","end"],2,true]'
