- name: now is a DateTime
  script: |-
    [typeOf(now()), now() > |2020-01-01T00:00Z|]
  out: '["DateTime",true]'
- name: daysBetween ignores times and offsets
  script: |-
    [daysBetween(|2020-02-27|, |2020-03-01|), daysBetween("2020-01-04T23:00:00-03:00", |2020-01-02T00:00|)]
  out: '[3,-2]'
- name: isLeapYear
  script: |-
    [isLeapYear(|2000-01-01|), isLeapYear(|1900-01-01T00:00|), isLeapYear("2024-01-01T00:00Z")]
  out: '[true,false,true]'
