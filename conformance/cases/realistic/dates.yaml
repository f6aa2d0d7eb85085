- name: dates in many formats
  inputs: &shared1
    payload.json: |
      {"start":"2024-01-31","end":"03/10/2024","stamp":"2024-03-10T01:30:00.123-08:00","local":"2024-11-03 01:30:00","epoch":1709251199,"millis":"1709251199987",
       "sap":"/Date(1672531200000)/","http":"Tue, 05 Mar 2024 08:49:37 GMT","sf":"2024-02-29T17:05:09.000+0000","born":"29-Feb-2000","time":"7:05 PM",
       "mixed":["2024-05-06","06.05.2024","5/6/24","20240506","May 6, 2024","",null,"n/a"],"holidays":["2024-02-05","2024-02-07"],
       "shifts":[{"who":"a","in":"08:15:00","out":"17:00:30"},{"who":"b","in":"22:00:00","out":"23:45:00"}],
       "amounts":["$1,234.50","(45.00)","1.234,56 €"," 12 ","1e3","0.1",null]}
  script: |
    %dw 2.0
    import * from dw::Runtime
    output application/json
    var formats = ["yyyy-MM-dd", "dd.MM.yyyy", "M/d/yy", "yyyyMMdd", "MMM d, yyyy"]
    fun parse(s) = (formats map (f) -> try(() -> s as Date {format: f})) filter $.success then $[0].result
    ---
    payload.mixed map {
      raw: $, date: parse($),
      iso: parse($) as String {format: "yyyy-MM-dd"} default "invalid"
    }
  out: |-
    [
      {
        "raw": "2024-05-06",
        "date": "2024-05-06",
        "iso": "2024-05-06"
      },
      {
        "raw": "06.05.2024",
        "date": "06.05.2024",
        "iso": "2024-05-06"
      },
      {
        "raw": "5/6/24",
        "date": "5/6/24",
        "iso": "2024-05-06"
      },
      {
        "raw": "20240506",
        "date": "20240506",
        "iso": "2024-05-06"
      },
      {
        "raw": "May 6, 2024",
        "date": "May 6, 2024",
        "iso": "2024-05-06"
      },
      {
        "raw": "",
        "date": null,
        "iso": "invalid"
      },
      {
        "raw": null,
        "date": null,
        "iso": "invalid"
      },
      {
        "raw": "n/a",
        "date": null,
        "iso": "invalid"
      }
    ]
- name: time zones
  inputs: *shared1
  script: |
    %dw 2.0
    output application/json
    var t = payload.stamp as DateTime
    ---
    {
      (["UTC", "America/Los_Angeles", "Asia/Kolkata", "Australia/Sydney", "CET", "GMT+2"] map (z) -> (z): (t >> z) as String {format: "yyyy-MM-dd HH:mm:ss z (XXX) VV"}),
      plusHour: (t >> "America/Los_Angeles") + |PT1H|,
      local: (payload.local as LocalDateTime {format: "yyyy-MM-dd HH:mm:ss"} ++ "America/New_York" as TimeZone) >> "UTC",
      offset: t.offsetSeconds / 3600, zone: t.timezone,
      zulu: (t >> |+00:00|) as String {format: "yyyy-MM-dd'T'HH:mm:ss.SSS'Z'"}
    }
  out: |-
    {
      "UTC": "2024-03-10 09:30:00 UTC (Z) UTC",
      "America/Los_Angeles": "2024-03-10 01:30:00 PST (-08:00) America/Los_Angeles",
      "Asia/Kolkata": "2024-03-10 15:00:00 IST (+05:30) Asia/Kolkata",
      "Australia/Sydney": "2024-03-10 20:30:00 AEDT (+11:00) Australia/Sydney",
      "CET": "2024-03-10 10:30:00 CET (+01:00) CET",
      "GMT+2": "2024-03-10 11:30:00 GMT+02:00 (+02:00) GMT+02:00",
      "plusHour": "2024-03-10T03:30:00.123-07:00",
      "local": "2024-11-03T05:30:00Z",
      "offset": -8,
      "zone": "-08:00",
      "zulu": "2024-03-10T09:30:00.123Z"
    }
- name: epochs
  inputs: *shared1
  script: |
    %dw 2.0
    output application/json
    ---
    {
      s: payload.epoch as DateTime,
      ms: payload.millis as Number as DateTime {unit: "milliseconds"},
      sap: (payload.sap scan /\d+/)[0][0] as Number as DateTime {unit: "milliseconds"} as Date,
      back: "/Date(" ++ (payload.stamp as DateTime as Number {unit: "milliseconds"}) ++ ")/",
      http: payload.http as DateTime {format: "EEE, dd MMM yyyy HH:mm:ss zzz"} as Number,
      sf: payload.sf as DateTime {format: "yyyy-MM-dd'T'HH:mm:ss.SSSZ"},
      sfText: payload.sf as DateTime {format: "yyyy-MM-dd'T'HH:mm:ss.SSSZ"} as String {format: "dd/MM/yyyy hh:mm a"},
      excel: |1899-12-30| + "P$(45351)D" as Period
    }
  out: |-
    {
      "s": "2024-02-29T23:59:59Z",
      "ms": "2024-02-29T23:59:59.987Z",
      "sap": "2023-01-01",
      "back": "/Date(1710063000123)/",
      "http": 1709628577,
      "sf": "2024-02-29T17:05:09.000+0000",
      "sfText": "29/02/2024 05:05 PM",
      "excel": "2024-02-29"
    }
- name: working days
  inputs: *shared1
  script: |
    %dw 2.0
    output application/json indent=false
    var start = payload.start as Date
    var end = payload.end as Date {format: "MM/dd/yyyy"}
    var days = (0 to daysBetween(start, end)) map start + ("P$($)D" as Period)
    fun isWork(d: Date) = d.dayOfWeek < 6 and not (payload.holidays contains d as String)
    fun addWork(d, n) = if (n == 0) d else do { var next = d + |P1D| --- addWork(next, if (isWork(next)) n - 1 else n) }
    ---
    { n: sizeOf(days filter isWork($)), due: addWork(start, 5), end: end, after: end + |P1D|,
      weeks: days groupBy ($ as String {format: "YYYY-'W'ww"}) mapObject ($$): sizeOf($) }
  out: '{"n": 26,"due": "2024-02-09","end": "03/10/2024","after": "2024-03-11","weeks": {"2024-W05": 4,"2024-W06": 7,"2024-W07": 7,"2024-W08": 7,"2024-W09": 7,"2024-W10": 7,"2024-W11": 1}}'
- name: month ends and quarters
  inputs: *shared1
  script: |
    %dw 2.0
    import * from dw::core::Dates
    import * from dw::core::Periods
    output application/json
    var d = payload.start as Date
    ---
    0 to 3 map (i) -> do {
      var m = d + months(i)
      ---
      { m: m, first: atBeginningOfMonth(m), last: atBeginningOfMonth(m) + |P1M| - days(1),
        week: atBeginningOfWeek(m), q: "Q" ++ ceil(m.month / 3), q2: m as String {format: "QQQ yy"}, leap: isLeapYear(m),
        name: m as String {format: "EEEE d MMMM", locale: ["en", "es", "fr", "de"][i]},
        made: date({year: m.year, month: m.month, day: 15}) }
    }
  out: |-
    [
      {
        "m": "2024-01-31",
        "first": "2024-01-01",
        "last": "2024-01-31",
        "week": "2024-01-28",
        "q": "Q1",
        "q2": "Q1 24",
        "leap": true,
        "name": "Wednesday 31 January",
        "made": "2024-01-15"
      },
      {
        "m": "2024-02-29",
        "first": "2024-02-01",
        "last": "2024-02-29",
        "week": "2024-02-25",
        "q": "Q1",
        "q2": "Q1 24",
        "leap": true,
        "name": "jueves 29 febrero",
        "made": "2024-02-15"
      },
      {
        "m": "2024-03-31",
        "first": "2024-03-01",
        "last": "2024-03-31",
        "week": "2024-03-31",
        "q": "Q1",
        "q2": "Q1 24",
        "leap": true,
        "name": "dimanche 31 mars",
        "made": "2024-03-15"
      },
      {
        "m": "2024-04-30",
        "first": "2024-04-01",
        "last": "2024-04-30",
        "week": "2024-04-28",
        "q": "Q2",
        "q2": "Q2 24",
        "leap": true,
        "name": "Dienstag 30 April",
        "made": "2024-04-15"
      }
    ]
- name: ages and durations
  inputs: *shared1
  script: |
    %dw 2.0
    import between, duration from dw::core::Periods
    output application/json
    var born = payload.born as Date {format: "dd-MMM-yyyy"}
    var gap = payload.stamp as DateTime - payload.epoch as DateTime
    ---
    {
      age: between(|2023-02-28|, born), years: between(|2023-02-28|, born).years,
      rough: floor(daysBetween(born, |2023-02-28|) / 365.25),
      gap: gap, hours: gap as Number {unit: "hours"}, parts: [gap.days, gap.hours, gap.minutes, gap.secs],
      dateGap: |2024-03-01| - born, made: duration({days: 1, minutes: 90}),
      older: born < |2000-03-01|, born: born, upper: upper(born as String)
    }
  out: |-
    {
      "age": "P22Y11M30D",
      "years": 22,
      "rough": 22,
      "gap": "PT225H30M1.123S",
      "hours": 225,
      "parts": [
        9,
        9,
        30,
        1
      ],
      "dateGap": "PT210408H",
      "made": "PT25H30M",
      "older": true,
      "born": "29-Feb-2000",
      "upper": "2000-02-29"
    }
- name: a time sheet
  inputs: *shared1
  script: |
    %dw 2.0
    output application/csv
    fun hhmm(s) = floor(s / 3600) as String {format: "00"} ++ ":" ++ floor((s mod 3600) / 60) as String {format: "00"}
    ---
    payload.shifts map {
      who: $.who,
      from: $."in" as LocalTime as String {format: "h:mma"},
      worked: $.out as LocalTime - $."in" as LocalTime,
      hhmm: hhmm(($.out as LocalTime - $."in" as LocalTime) as Number {unit: "seconds"}),
      late: $."in" as LocalTime > payload.time as LocalTime {format: "h:mm a"},
      at: payload.start as Date ++ $.out as LocalTime
    }
  out: |
    who,from,worked,hhmm,late,at
    a,8:15AM,PT8H45M30S,08:45,false,2024-01-31T17:00:30
    b,10:00PM,PT1H45M,01:45,true,2024-01-31T23:45:00
- name: amounts cleaned
  inputs: *shared1
  script: |
    %dw 2.0
    output application/json
    fun clean(s: Null) = 0
    fun clean(s: String) = trim(s) match {
      case x if x startsWith "(" -> -1 * clean(x[1 to -2])
      case x if x endsWith "€" -> (x replace /[^\d,]/ with "" replace "," with ".") as Number
      case x if x contains "\$" -> x as Number {format: "\$#,###.00"}
      else -> $ as Number
    }
    ---
    payload.amounts map clean($) map { n: $, plus: $ + 0.2, text: $ as String {format: "#,##0.00;(#,##0.00)"},
       half: $ as String {format: "#.#", roundMode: "HALF_EVEN"}, int: isInteger($), sci: $ as String {format: "0.00E0"} }
  out: |-
    [
      {
        "n": 1234.5,
        "plus": 1234.7,
        "text": "1,234.50",
        "half": "1234.5",
        "int": false,
        "sci": "1.23E3"
      },
      {
        "n": -45,
        "plus": -44.8,
        "text": "(45.00)",
        "half": "-45",
        "int": true,
        "sci": "-4.50E1"
      },
      {
        "n": 1234.56,
        "plus": 1234.76,
        "text": "1,234.56",
        "half": "1234.6",
        "int": false,
        "sci": "1.23E3"
      },
      {
        "n": 12,
        "plus": 12.2,
        "text": "12.00",
        "half": "12",
        "int": true,
        "sci": "1.20E1"
      },
      {
        "n": 1E+3,
        "plus": 1000.2,
        "text": "1,000.00",
        "half": "1000",
        "int": true,
        "sci": "1.00E3"
      },
      {
        "n": 0.1,
        "plus": 0.3,
        "text": "0.10",
        "half": "0.1",
        "int": false,
        "sci": "1.00E-1"
      },
      {
        "n": 0,
        "plus": 0.2,
        "text": "0.00",
        "half": "0",
        "int": true,
        "sci": "0.00E0"
      }
    ]
- name: typed dates written as XML
  inputs: *shared1
  script: |
    %dw 2.0
    output application/xml
    type UsDate = Date {format: "MM/dd/yyyy"}
    type Iso = String {format: "yyyy-MM-dd"}
    var conv = (s) -> s as UsDate
    ---
    dates @(end: conv(payload.end)): {
      kept: conv(payload.end), iso: conv(payload.end) as Iso, twice: conv(payload.end) as Iso as Date,
      midnight: conv(payload.end) as DateTime default "no", joined: conv(payload.end) ++ |00:00:00Z|,
      ldt: payload.stamp as LocalDateTime, t: payload.stamp as DateTime as Time, d: payload.stamp as Date,
      text: "due " ++ conv(payload.end), interpolated: "due $(conv(payload.end))"
    }
  out: |-
    <?xml version='1.0' encoding='UTF-8'?>
    <dates end="2024-03-10">
      <kept>2024-03-10</kept>
      <iso>2024-03-10</iso>
      <twice>2024-03-10</twice>
      <midnight>no</midnight>
      <joined>2024-03-10T00:00:00Z</joined>
      <ldt>2024-03-10T01:30:00.123</ldt>
      <t>01:30:00.123-08:00</t>
      <d>2024-03-10</d>
      <text>due 2024-03-10</text>
      <interpolated>due 2024-03-10</interpolated>
    </dates>
- name: overlapping periods merged
  inputs: *shared1
  script: |
    %dw 2.0
    output application/dw
    var spans = [[0, 3], [10, 12], [2, 6], [7, 8]] map { from: payload.start as Date + "P$($[0])D", to: payload.start as Date + "P$($[1])D" }
    ---
    spans orderBy $.from reduce (s, acc = []) ->
      if (!isEmpty(acc) and s.from <= acc[-1].to + |P1D|)
         (acc[0 to -2] default [] filter ($$ < sizeOf(acc) - 1)) << { from: acc[-1].from, to: max([acc[-1].to, s.to]) }
      else acc << s
  out: "[\n  {\n    from: |2024-01-31|,\n    to: |2024-02-08|\n  },\ \n  {\n    from: |2024-02-10|,\n    to: |2024-02-12|\n  }\n]"
- name: the fields of a stamp
  inputs: *shared1
  script: |
    %dw 2.0
    import toString, toDate, toNumber, toDateTime from dw::util::Coercions
    output application/json indent=false
    var t = payload.stamp as DateTime
    ---
    {
      (["year", "month", "day", "hour", "minutes", "seconds", "milliseconds", "nanoseconds", "dayOfWeek", "dayOfYear"] map { ($): t[$] }),
      file: "export_" ++ t as String {format: "yyyyMMdd_HHmmssSSS"} ++ ".csv",
      wrong: t as String {format: "YYYY-mm-DD hh:MM"}, u: t as String {format: "uuuu-MM-dd'T'kk:mm:ssxx"},
      lib: toString(t, "dd MMM yy", "en"), n: toNumber(t, "milliseconds"), d: toDate(payload.end, "MM/dd/yyyy"),
      cut: payload.stamp[0 to 9] as Date - |P1Y2M|, split: (payload.stamp splitBy "T")[0]
    }
  out: '{"year": 2024,"month": 3,"day": 10,"hour": 1,"minutes": 30,"seconds": 0,"milliseconds": 123,"nanoseconds": 123000000,"dayOfWeek": 7,"dayOfYear": 70,"file": "export_20240310_013000123.csv","wrong": "2024-30-70 01:03","u": "2024-03-10T01:30:00-0800","lib": "10 Mar 24","n": 1710063000123,"d": "03/10/2024","cut": "2023-01-10","split": "2024-03-10"}'
- name: a loan schedule
  inputs: *shared1
  script: |
    %dw 2.0
    output application/csv
    var r = 5.5 / 100 / 12
    var n = 4
    var pay = 1000 * r / (1 - 1 / ((1 + r) pow n))
    fun r2(x) = round(x * 100) / 100
    fun plan(left, k = 1) = if (k > n) [] else [{
       due: payload.start as Date + "P$(k)M" as Period, pay: r2(pay), interest: r2(left * r), exact: left * r, left: r2(left * (1 + r) - pay)
    } ~ plan(r2(left * (1 + r) - pay), k + 1)]
    ---
    plan(1000)
  out: |
    due,pay,interest,exact,left
    2024-02-29,252.87,4.58,4.583333333333333333333333333333333,751.71
    2024-03-31,252.87,3.45,3.44533749999999999999999999999999974943,502.28
    2024-04-30,252.87,2.3,2.30211666666666666666666666666666649924,251.71
    2024-05-31,252.87,1.15,1.15367083333333333333333333333333324943,-0.01
