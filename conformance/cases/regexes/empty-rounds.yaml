- name: "a loop ends at a round that matches nothing"
  script: |-
    ["ab" scan /(.*?)+/, "1" replace /(.*?)*/ with "_", "<a>x</a>" match /<a>(.*?)+<.a>/, "a.b" find /(.*?)*.+/]
  out: '[[["",""],["",""],["",""]],"_1_",["<a>x</a>",""],[[0,0]]]'
