- name: "each run of escapes has its own byte-order mark"
  script: |-
    write({a: "b:c:d"}, "application/x-www-form-urlencoded", {encoding: "UTF-16"})
  out: '"a=b%FE%FF%00%3Ac%FE%FF%00%3Ad"'
