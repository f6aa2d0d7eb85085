- name: order totals with tax
  inputs: &shared1
    payload.json: |
      {"orders":[
       {"id":"A-1001","placed":"2023-03-14T09:26:53Z","status":"shipped","customer":{"id":7,"name":"Zoë Müller","email":"zoe@example.com","tier":"gold"},
        "lines":[{"sku":"PEN-1","qty":3,"price":1.10,"tags":["office","sale"]},{"sku":"INK-9","qty":"2","price":"14.50","tags":[]}],"coupon":null},
       {"id":"A-1002","placed":"2023-03-31T23:59:59-05:00","status":"OPEN","customer":{"id":9,"name":"李 雷","email":null},"lines":[],"coupon":"TEN"},
       {"id":"A-1003","placed":"2023-04-02T06:00:00.250+05:30","status":"open","customer":{"id":7,"name":"Zoë Müller","email":"zoe@example.com","tier":"gold"},
        "lines":[{"sku":"PEN-1","qty":10,"price":1.00},{"sku":"DESK","qty":1,"price":1249.99,"tags":["bulky"]}],"note":"Ring \"twice\"\nthen wait"}]}
  script: |
    %dw 2.0
    output application/json
    var taxRate = 8.25 / 100
    fun money(n) = n as String {format: "#,##0.00"}
    ---
    payload.orders map (order, i) -> do {
      var net = sum(order.lines map ($.qty * $.price))
      ---
      {
        no: i + 1, id: order.id, net: net, tax: net * taxRate,
        gross: money(net * (1 + taxRate)),
        rounded: (net * taxRate) as String {format: "0.00"} as Number,
        (coupon: order.coupon) if order.coupon != null
      }
    }
  out: |-
    [
      {
        "no": 1,
        "id": "A-1001",
        "net": 32.3,
        "tax": 2.66475,
        "gross": "34.96",
        "rounded": 2.66
      },
      {
        "no": 2,
        "id": "A-1002",
        "net": 0,
        "tax": 0,
        "gross": "0.00",
        "rounded": 0,
        "coupon": "TEN"
      },
      {
        "no": 3,
        "id": "A-1003",
        "net": 1259.99,
        "tax": 103.949175,
        "gross": "1,363.94",
        "rounded": 103.95
      }
    ]
- name: lines flattened to CSV
  inputs: *shared1
  script: |
    %dw 2.0
    output application/csv separator=";", quoteValues=true , header=true
    ---
    payload.orders flatMap ((o) -> o.lines map {
    	"Order ID" : o.id,
    	Line: $$ + 1,
    	Customer : upper(o.customer.name),
    	Tags: ($.tags default []) joinBy "|",
    	Amount: $.qty as Number * $.price as Number,
    	Note: o.note
    })
  out: |
    Order ID;Line;Customer;Tags;Amount;Note
    "A-1001";"1";"ZOË MÜLLER";"office|sale";"3.3";""
    "A-1001";"2";"ZOË MÜLLER";"";"29";""
    "A-1003";"1";"ZOË MÜLLER";"";"10";"Ring \"twice\"
    then wait"
    "A-1003";"2";"ZOË MÜLLER";"bulky";"1249.99";"Ring \"twice\"
    then wait"
- name: orders as XML with attributes
  inputs: *shared1
  script: |
    %dw 2.0
    output application/xml writeDeclaration=false, skipNullOn="everywhere"
    ---
    Orders @(count: sizeOf(payload.orders)): {(payload.orders map {
        Order @(id: $.id, coupon: $.coupon, (rush: true) if ($.status ~= "open")): {
            Customer @(tier: $.customer.tier default "none"): $.customer.name,
            Email: $.customer.email,
            Lines: { Line: $.lines map { ($ - "tags") } },
            Note: $.note as CData default null
        }
    })}
  out: |-
    <Orders count="3">
      <Order id="A-1001">
        <Customer tier="gold">Zoë Müller</Customer>
        <Email>zoe@example.com</Email>
        <Lines>
          <Line>
            <sku>PEN-1</sku>
            <qty>3</qty>
            <price>1.1</price>
          </Line>
          <Line>
            <sku>INK-9</sku>
            <qty>2</qty>
            <price>14.50</price>
          </Line>
        </Lines>
      </Order>
      <Order id="A-1002" coupon="TEN">
        <Customer tier="none">李 雷</Customer>
        <Lines>
          <Line/>
        </Lines>
      </Order>
      <Order id="A-1003" rush="true">
        <Customer tier="gold">Zoë Müller</Customer>
        <Email>zoe@example.com</Email>
        <Lines>
          <Line>
            <sku>PEN-1</sku>
            <qty>10</qty>
            <price>1</price>
          </Line>
          <Line>
            <sku>DESK</sku>
            <qty>1</qty>
            <price>1249.99</price>
          </Line>
        </Lines>
        <Note><![CDATA[Ring "twice"
    then wait]]></Note>
      </Order>
    </Orders>
- name: grouped by customer
  inputs: *shared1
  script: |
    %dw 2.0
    output json
    ---
    payload.orders groupBy $.customer.id pluck ((orders, id, n) -> {
      customerId: id,
      asNumber: id as Number,
      name: orders[0].customer.name,
      orders: orders.id,
      skus: orders..sku distinctBy $ default [],
      last: (orders maxBy ($.placed as DateTime)).id,
      units: sum(flatten(orders.lines).qty default [0])
    }) orderBy -$.units
  out: "[\n  {\n    \"customerId\": \"7\",\n    \"asNumber\": 7,\n    \"name\": \"Zoë Müller\",\n    \"orders\": [\n      \"A-1001\",\n      \"A-1003\"\n    ],\n    \"skus\": [\n      \"PEN-1\",\n      \"INK-9\",\n      \"DESK\"\n    ],\n    \"last\": \"A-1003\",\n    \"units\": 16\n  },\n  {\n    \"customerId\": \"9\",\n    \"asNumber\": 9,\n    \"name\": \"李 雷\",\n    \"orders\": [\n      \"A-1002\"\n    ],\n    \"skus\": [\n     \ \n    ],\n    \"last\": \"A-1002\",\n    \"units\": 0\n  }\n]"
- name: old habits with using
  inputs: *shared1
  script: "%dw 2.0\r\noutput application/json\r\n---\r\nusing (open = payload.orders filter (lower($.status) == \"open\"), n = sizeOf(payload.orders))\r\n{\r\n  open: open map using (c = $.customer) { id: $.id, who: c.name, mail: c.email default \"n/a\" },\r\n  share: (sizeOf(open) / n * 100) as String {format: \"##.#\"} ++ \"%\",\r\n  first: payload.orders[0].lines[0].sku,\r\n  none: payload.orders[1].lines[0].sku,\r\n  tail: payload.orders[-1].lines[-1 to 0].sku\r\n}\r\n"
  out: |-
    {
      "open": [
        {
          "id": "A-1002",
          "who": "李 雷",
          "mail": "n/a"
        },
        {
          "id": "A-1003",
          "who": "Zoë Müller",
          "mail": "zoe@example.com"
        }
      ],
      "share": "66.7%",
      "first": "PEN-1",
      "none": null,
      "tail": [
        "DESK",
        "PEN-1"
      ]
    }
- name: a plain text receipt
  inputs: *shared1
  script: |
    %dw 2.0
    import * from dw::core::Strings
    output text/plain
    var o = payload.orders[2]
    var rule = repeat("-", 32)
    fun row(l) = rightPad(l.sku, 10, ".") ++ leftPad(l.qty as String, 4) ++ leftPad((l.qty * l.price) as String {format: "\$#,###.00"}, 18)
    ---
    (["Receipt $(o.id)", rule] ++ (o.lines map row($)) ++ [rule,
      "Total: $(sum(o.lines map $.qty * $.price))", "Date: " ++ o.placed as DateTime as String {format: "EEE, d MMM yyyy h:mm a"}
    ]) joinBy "\n"
  out: |-
    Receipt A-1003
    --------------------------------
    PEN-1.....  10            $10.00
    DESK......   1         $1,249.99
    --------------------------------
    Total: 1259.99
    Date: Sun, 2 Apr 2023 6:00 AM
- name: a reduce with an object accumulator
  inputs: *shared1
  script: |
    %dw 2.0
    output application/json
    ---
    flatten(payload.orders.lines) reduce ((line, acc = {count: 0, value: 0, bySku: {}}) -> {
        count: acc.count + line.qty,
        value: acc.value + (line.qty * line.price),
        bySku: (acc.bySku - line.sku) ++ { (line.sku): (acc.bySku[line.sku] default 0) + line.qty },
    })
  out: |-
    {
      "count": 16,
      "value": 1292.29,
      "bySku": {
        "INK-9": 2,
        "PEN-1": 13,
        "DESK": 1
      }
    }
- name: updating nested fields
  inputs: *shared1
  script: |
    %dw 2.0
    output application/json skipNullOn="objects"
    ---
    payload update {
      case orders at .orders -> orders map ((o) -> o update {
          case s at .status -> upper(s)
          case .customer.tier! -> $ default "basic"
          case e at .customer.email if (e != null) -> e replace /(?<=.).(?=[^@]*@)/ with "*"
          case .lines[0].qty -> $ + 1
      })
      case .meta.version! -> 2
    }
  out: "{\n  \"orders\": [\n    {\n      \"id\": \"A-1001\",\n      \"placed\": \"2023-03-14T09:26:53Z\",\n      \"status\": \"SHIPPED\",\n      \"customer\": {\n        \"id\": 7,\n        \"name\": \"Zoë Müller\",\n        \"email\": \"z**@example.com\",\n        \"tier\": \"gold\"\n      },\n      \"lines\": [\n        {\n          \"sku\": \"PEN-1\",\n          \"qty\": 4,\n          \"price\": 1.1,\n          \"tags\": [\n            \"office\",\n            \"sale\"\n          ]\n        },\n        {\n          \"sku\": \"INK-9\",\n          \"qty\": \"2\",\n          \"price\": \"14.50\",\n          \"tags\": [\n           \ \n          ]\n        }\n      ]\n    },\n    {\n      \"id\": \"A-1002\",\n      \"placed\": \"2023-03-31T23:59:59-05:00\",\n      \"status\": \"OPEN\",\n      \"customer\": {\n        \"id\": 9,\n        \"name\": \"李 雷\",\n        \"tier\": \"basic\"\n      },\n      \"lines\": [\n       \ \n      ],\n      \"coupon\": \"TEN\"\n    },\n    {\n      \"id\": \"A-1003\",\n      \"placed\": \"2023-04-02T06:00:00.250+05:30\",\n      \"status\": \"OPEN\",\n      \"customer\": {\n        \"id\": 7,\n        \"name\": \"Zoë Müller\",\n        \"email\": \"z**@example.com\",\n        \"tier\": \"gold\"\n      },\n      \"lines\": [\n        {\n          \"sku\": \"PEN-1\",\n          \"qty\": 11,\n          \"price\": 1\n        },\n        {\n          \"sku\": \"DESK\",\n          \"qty\": 1,\n          \"price\": 1249.99,\n          \"tags\": [\n            \"bulky\"\n          ]\n        }\n      ],\n      \"note\": \"Ring \\\"twice\\\"\\nthen wait\"\n    }\n  ],\n  \"meta\": {\n    \"version\": 2\n  }\n}"
- name: status codes by match
  inputs: *shared1
  script: |
    %dw 2.0
    output application/dw
    ---
    payload.orders map {
      id: $.id match { case m matches /([A-Z])-(\d+)/ -> { series: m[1], n: m[2] as Number } else -> null },
      code: $.status match {
        case "shipped" -> 30
        case s if lower(s) == "open" -> 10 // either spelling
        else -> -1
      },
      at: $.placed as DateTime >> "UTC",
      coupon: $.coupon match { case is Null -> "none" case is String -> "code $" },
      note: $.note
    }
  out: "[\n  {\n    id: {\n      series: \"A\",\n      n: 1001\n    },\n    code: 30,\n    at: |2023-03-14T09:26:53Z|,\n    coupon: \"none\",\n    note: null\n  },\ \n  {\n    id: {\n      series: \"A\",\n      n: 1002\n    },\n    code: 10,\n    at: |2023-04-01T04:59:59Z|,\n    coupon: \"code TEN\",\n    note: null\n  },\ \n  {\n    id: {\n      series: \"A\",\n      n: 1003\n    },\n    code: 10,\n    at: |2023-04-02T00:30:00.25Z|,\n    coupon: \"none\",\n    note: \"Ring \\\"twice\\\"\\nthen wait\"\n  }\n]"
- name: selectors of every kind
  inputs: *shared1
  script: |
    %dw 2.0
    output application/json
    ---
    {
      skus: payload..sku, all: payload..*tags, pairs: payload.orders.customer.&name,
      big: payload.orders.lines[0][?($.qty > 2)],
      nothing: payload.orders[?($.id == "zzz")],
      has: payload.orders map $.note?,
      hasNull: payload.orders[0].coupon?,
      star: payload.*orders.id,
      quoted: payload."orders"[0].'customer'["name"],
      byIndex: payload.orders[0][0],
      chars: payload.orders[0].id[2 to -1] ++ payload.orders[0].id[0]
    }
  out: "{\n  \"skus\": [\n    \"PEN-1\",\n    \"INK-9\",\n    \"PEN-1\",\n    \"DESK\"\n  ],\n  \"all\": [\n    [\n      \"office\",\n      \"sale\"\n    ],\n    [\n     \ \n    ],\n    [\n      \"bulky\"\n    ]\n  ],\n  \"pairs\": [\n    {\n      \"name\": \"Zoë Müller\"\n    },\n    {\n      \"name\": \"李 雷\"\n    },\n    {\n      \"name\": \"Zoë Müller\"\n    }\n  ],\n  \"big\": [\n    {\n      \"sku\": \"PEN-1\",\n      \"qty\": 3,\n      \"price\": 1.1,\n      \"tags\": [\n        \"office\",\n        \"sale\"\n      ]\n    }\n  ],\n  \"nothing\": null,\n  \"has\": [\n    false,\n    false,\n    true\n  ],\n  \"hasNull\": true,\n  \"star\": null,\n  \"quoted\": \"Zoë Müller\",\n  \"byIndex\": \"A-1001\",\n  \"chars\": \"1001A\"\n}"
- name: orders as Java properties
  inputs: *shared1
  script: |
    %dw 2.0
    output text/plain
    ---
    {(payload.orders map {
      "order.$($$).id": $.id,
      "order.$($$).placed": $.placed as DateTime,
      "order.$($$).buyer": $.customer.name,
      "order.$($$).lines": sizeOf($.lines),
      "order.$($$).note": $.note default ""
    })} mapObject { ($$): $ } then write($, "text/x-java-properties") splitBy "\n" filter !($ startsWith "#") joinBy "\n"
  out: |-
    order.0.buyer=Zoë Müller
    order.0.id=A-1001
    order.0.lines=2
    order.0.note=
    order.0.placed=2023-03-14T09\:26\:53Z
    order.1.buyer=李 雷
    order.1.id=A-1002
    order.1.lines=0
    order.1.note=
    order.1.placed=2023-03-31T23\:59\:59-05\:00
    order.2.buyer=Zoë Müller
    order.2.id=A-1003
    order.2.lines=2
    order.2.note=Ring "twice"\nthen wait
    order.2.placed=2023-04-02T06\:00\:00.25+05\:30
- name: an error envelope
  inputs: *shared1
  script: |
    %dw 2.0
    import try, orElse, orElseTry, fail, failIf from dw::Runtime
    output application/json
    fun check(o) = if (isEmpty(o.lines)) fail("Order $(o.id) has no lines") else o.id
    ---
    payload.orders map (o) -> try(() -> check(o)) match {
      case r if r.success -> { ok: r.result }
      else -> { kind: $.error.kind, why: $.error.message,
         n: try(() -> o.coupon as Number) orElseTry (() -> o.id as Number) orElse (() -> 0) }
    }
  out: |-
    [
      {
        "ok": "A-1001"
      },
      {
        "kind": "UserException",
        "why": "Order A-1002 has no lines",
        "n": 0
      },
      {
        "ok": "A-1003"
      }
    ]
- name: prices in other currencies
  inputs:
    payload.json: |
      {"orders":[
       {"id":"A-1001","placed":"2023-03-14T09:26:53Z","status":"shipped","customer":{"id":7,"name":"Zoë Müller","email":"zoe@example.com","tier":"gold"},
        "lines":[{"sku":"PEN-1","qty":3,"price":1.10,"tags":["office","sale"]},{"sku":"INK-9","qty":"2","price":"14.50","tags":[]}],"coupon":null},
       {"id":"A-1002","placed":"2023-03-31T23:59:59-05:00","status":"OPEN","customer":{"id":9,"name":"李 雷","email":null},"lines":[],"coupon":"TEN"},
       {"id":"A-1003","placed":"2023-04-02T06:00:00.250+05:30","status":"open","customer":{"id":7,"name":"Zoë Müller","email":"zoe@example.com","tier":"gold"},
        "lines":[{"sku":"PEN-1","qty":10,"price":1.00},{"sku":"DESK","qty":1,"price":1249.99,"tags":["bulky"]}],"note":"Ring \"twice\"\nthen wait"}]}
    vars.json: |
      {"rates":{"EUR":0.92,"JPY":149.5,"GBP":"0.79"},"depts":[{"code":"IT","title":"Technology"},{"code":"FIN","title":"Finance"},{"code":"HR","title":"People"}],"page":"2","size":"2","fields":"id,name, dept"}
  script: |
    %dw 2.0
    output application/json
    type Money = String {format: "0.00"}
    var total = sum(payload..lines flatMap $ map ($.price * $.qty))
    ---
    {
      USD: total as Money,
      (vars.rates mapObject (rate, code) -> (code): (total * rate) as Money as Number),
      de: total as String {format: "#,##0.00 ¤", locale: "de-DE"},
      cents: round(total * 100), floor: floor(total), third: total / 3,
      pct: 0.256 as String {format: "#.#%"}, up: ceil(total / 7), m: total mod 7
    }
  out: |-
    {
      "USD": "1292.29",
      "EUR": 1188.91,
      "JPY": 193197.36,
      "GBP": 1020.91,
      "de": "1.292,29 €",
      "cents": 129229,
      "floor": 1292,
      "third": 430.7633333333333333333333333333333,
      "pct": "25.6%",
      "up": 185,
      "m": 4.29
    }
- name: batches with headers
  inputs: *shared1
  script: |
    %dw 2.0
    import divideBy, sumBy, countBy, some, every from dw::core::Arrays
    output application/json indent=false
    var lines = payload.orders flatMap $.lines
    ---
    lines divideBy 3 map {
      batch: "B" ++ ($$ + 1) as String {format: "000"},
      n: $ countBy ($.qty is Number),
      total: $ sumBy $.qty,
      anyTags: $ some !isEmpty($.tags),
      allCheap: $ every ($.price < 100),
      items: $ map "$($$):$($.sku)"
    }
  out: '[{"batch": "B001","n": 2,"total": 15,"anyTags": true,"allCheap": true,"items": ["0:PEN-1","1:INK-9","2:PEN-1"]},{"batch": "B002","n": 1,"total": 1,"anyTags": true,"allCheap": false,"items": ["0:DESK"]}]'
- name: lines for a bulk index
  inputs: *shared1
  script: |
    %dw 2.0
    output text/plain
    ---
    payload.orders flatMap [
      { index: { "_index": "orders", "_id": $.id } },
      $ - "lines" - "customer" ++ {
         customer_name: $.customer.name,
         ts: $.placed as DateTime as Number {unit: "milliseconds"}
      }
    ] map write($, "json", {indent: false}) joinBy "\n"
  out: |-
    {"index": {"_index": "orders","_id": "A-1001"}}
    {"id": "A-1001","placed": "2023-03-14T09:26:53Z","status": "shipped","coupon": null,"customer_name": "Zoë Müller","ts": 1678786013000}
    {"index": {"_index": "orders","_id": "A-1002"}}
    {"id": "A-1002","placed": "2023-03-31T23:59:59-05:00","status": "OPEN","coupon": "TEN","customer_name": "李 雷","ts": 1680325199000}
    {"index": {"_index": "orders","_id": "A-1003"}}
    {"id": "A-1003","placed": "2023-04-02T06:00:00.250+05:30","status": "open","note": "Ring \"twice\"\nthen wait","customer_name": "Zoë Müller","ts": 1680395400250}
- name: department statistics
  inputs: &shared3
    payload.json: |
      [{"id":1,"name":"Ann Lee","dept":"IT","salary":72000.50,"skills":["java","sql"],"manager":null,"active":true,"joined":"2015-06-01"},
       {"id":2,"name":"bob  o'neil","dept":"HR","salary":48000,"skills":[],"manager":1,"active":false,"joined":"2020-02-29"},
       {"id":3,"name":"Çelik Ünal","dept":"IT","salary":91000,"skills":["go","sql","k8s"],"manager":1,"active":true,"joined":"2018-12-31"},
       {"id":4,"name":"Dee","dept":null,"salary":48000.00,"manager":3,"active":"true","joined":"2023-01-15"}]
  script: |
    %dw 2.0
    output application/json
    ---
    payload groupBy ($.dept default "Unassigned") mapObject ((staff, dept) -> {
      (dept): {
        count: sizeOf(staff), avg: avg(staff.salary), min: min(staff.salary), max: max(staff.salary),
        top: (staff orderBy $.salary)[-1].name,
        skills: flatten(staff.skills default []) distinctBy $ orderBy $
      }
    }) orderBy $$
  out: "{\n  \"HR\": {\n    \"count\": 1,\n    \"avg\": 48000,\n    \"min\": 48000,\n    \"max\": 48000,\n    \"top\": \"bob  o'neil\",\n    \"skills\": [\n     \ \n    ]\n  },\n  \"IT\": {\n    \"count\": 2,\n    \"avg\": 81500.25,\n    \"min\": 72000.5,\n    \"max\": 91000,\n    \"top\": \"Çelik Ünal\",\n    \"skills\": [\n      \"go\",\n      \"java\",\n      \"k8s\",\n      \"sql\"\n    ]\n  },\n  \"Unassigned\": {\n    \"count\": 1,\n    \"avg\": 48000,\n    \"min\": 48000,\n    \"max\": 48000,\n    \"top\": \"Dee\",\n    \"skills\": [\n     \ \n    ]\n  }\n}"
- name: a left join by lookup
  inputs: &shared2
    payload.json: |
      [{"id":1,"name":"Ann Lee","dept":"IT","salary":72000.50,"skills":["java","sql"],"manager":null,"active":true,"joined":"2015-06-01"},
       {"id":2,"name":"bob  o'neil","dept":"HR","salary":48000,"skills":[],"manager":1,"active":false,"joined":"2020-02-29"},
       {"id":3,"name":"Çelik Ünal","dept":"IT","salary":91000,"skills":["go","sql","k8s"],"manager":1,"active":true,"joined":"2018-12-31"},
       {"id":4,"name":"Dee","dept":null,"salary":48000.00,"manager":3,"active":"true","joined":"2023-01-15"}]
    vars.json: |
      {"rates":{"EUR":0.92,"JPY":149.5,"GBP":"0.79"},"depts":[{"code":"IT","title":"Technology"},{"code":"FIN","title":"Finance"},{"code":"HR","title":"People"}],"page":"2","size":"2","fields":"id,name, dept"}
  script: |
    %dw 2.0
    output application/json
    var byCode = vars.depts groupBy $.code
    ---
    payload map (e) -> {
      (e filterObject ((v, k) -> ["id", "name"] contains k as String)),
      title: byCode[e.dept default ""][0].title default "?",
      boss: (payload filter $.id == e.manager)[0].name,
      (vars.depts filter ($.code == e.dept) map { matched: $.code })
    }
  out: |-
    [
      {
        "id": 1,
        "name": "Ann Lee",
        "title": "Technology",
        "boss": null,
        "matched": "IT"
      },
      {
        "id": 2,
        "name": "bob  o'neil",
        "title": "People",
        "boss": "Ann Lee",
        "matched": "HR"
      },
      {
        "id": 3,
        "name": "Çelik Ünal",
        "title": "Technology",
        "boss": "Ann Lee",
        "matched": "IT"
      },
      {
        "id": 4,
        "name": "Dee",
        "title": "?",
        "boss": "Çelik Ünal"
      }
    ]
- name: joins from the library
  inputs: *shared2
  script: |
    %dw 2.0
    import * from dw::core::Arrays
    output application/json indent=false
    var staff = payload filter $.dept != null
    ---
    {
      inner: join(staff, vars.depts, (e) -> e.dept, (d) -> d.code) map ($.l.name ++ "/" ++ $.r.title),
      left: leftJoin(vars.depts, staff, (d) -> d.code, (e) -> e.dept) map { ($.l), who: $.r.id },
      outer: outerJoin(staff, vars.depts, (e) -> e.dept, (d) -> d.code) map [$.l.id, $.r.code],
      parts: (payload partition $.active ~= true) mapObject { ($$): $.id },
      first: (payload firstWith $.salary < 50000).id,
      at: payload indexWhere ($.dept == "HR")
    }
  out: "{\"inner\": [\"Ann Lee/Technology\",\"bob  o'neil/People\",\"Çelik Ünal/Technology\"],\"left\": [{\"code\": \"IT\",\"title\": \"Technology\",\"who\": 1},{\"code\": \"IT\",\"title\": \"Technology\",\"who\": 3},{\"code\": \"FIN\",\"title\": \"Finance\",\"who\": null},{\"code\": \"HR\",\"title\": \"People\",\"who\": 2}],\"outer\": [[1,\"IT\"],[2,\"HR\"],[3,\"IT\"],[null,\"FIN\"]],\"parts\": {\"success\": [1,3,4],\"failure\": [2]},\"first\": 2,\"at\": 1}"
- name: paging and chosen fields
  inputs: *shared2
  script: |
    %dw 2.0
    output application/json
    var wanted = vars.fields splitBy "," map trim($)
    var from = (vars.page - 1) * vars.size
    ---
    {
      page: vars.page as Number,
      pages: ceil(sizeOf(payload) / vars.size),
      data: payload[from to from + vars.size - 1] map ($ filterObject (wanted contains ($$ as String))),
      wrong: payload[0] filterObject (wanted contains $$),
      beyond: payload[10 to 12] default []
    }
  out: "{\n  \"page\": 2,\n  \"pages\": 2,\n  \"data\": [\n    {\n      \"id\": 3,\n      \"name\": \"Çelik Ünal\",\n      \"dept\": \"IT\"\n    },\n    {\n      \"id\": 4,\n      \"name\": \"Dee\",\n      \"dept\": null\n    }\n  ],\n  \"wrong\": {\n   \ \n  },\n  \"beyond\": [\n   \ \n  ]\n}"
- name: an org chart
  inputs: *shared3
  script: |
    %dw 2.0
    output application/json
    fun reports(id) = payload filter ($.manager == id) map (e) -> {
        name: e.name,
        (reports: reports(e.id)) if !isEmpty(reports(e.id))
    }
    fun depth(nodes) = if (isEmpty(nodes)) 0 else 1 + max(nodes map depth($.reports))
    ---
    { chart: reports(null), depth: depth(reports(null)) }
  out: |-
    {
      "chart": [
        {
          "name": "Ann Lee",
          "reports": [
            {
              "name": "bob  o'neil"
            },
            {
              "name": "Çelik Ünal",
              "reports": [
                {
                  "name": "Dee"
                }
              ]
            }
          ]
        }
      ],
      "depth": 3
    }
- name: sorting on several keys
  inputs: *shared3
  script: |
    %dw 2.0
    output application/json indent=false
    ---
    {
      twice: (payload orderBy $.name orderBy -$.salary).id,
      text: (payload orderBy ($.salary as String {format: "000000.00"} ++ $.name)).id,
      dates: (payload orderBy ($.joined as Date))[-1 to 0].id,
      nulls: (payload orderBy ($.dept default "~")).id,
      custom: (payload orderBy (["HR", "IT"] indexOf $.dept)).id,
      keys: payload[0] orderBy ($$ as String) pluck $$,
      dedupe: (payload distinctBy $.salary).id
    }
  out: '{"twice": [3,1,4,2],"text": [4,2,1,3],"dates": [4,2,3,1],"nulls": [2,1,3,4],"custom": [4,2,1,3],"keys": ["active","dept","id","joined","manager","name","salary","skills"],"dedupe": [1,2,3]}'
- name: a pivot of skills
  inputs: *shared3
  script: |
    %dw 2.0
    output application/csv
    var skills = flatten(payload.skills) distinctBy $ orderBy $
    ---
    payload map (e) -> {
      name: e.name,
      (skills map (s) -> { (s): if (e.skills default [] contains s) "x" else "" }),
      total: sizeOf(e.skills default [])
    }
  out: |
    name,go,java,k8s,sql,total
    Ann Lee,,x,,x,2
    bob  o'neil,,,,,0
    Çelik Ünal,x,,x,x,3
    Dee,,,,,0
- name: columns to rows and back
  inputs: *shared3
  script: |
    %dw 2.0
    output application/json indent=false
    var columns = keysOf(payload[0]) reduce ((k, acc = {}) -> acc ++ { (k): payload map $[k] })
    ---
    {
      columns: columns,
      rows: (0 to sizeOf(columns.id) - 1) as Array map (i) -> columns mapObject { ($$): $[i] },
      zipped: zip(columns.id, columns.dept),
      back: unzip(columns.id zip columns.dept)
    }
  out: "{\"columns\": {\"id\": [1,2,3,4],\"name\": [\"Ann Lee\",\"bob  o'neil\",\"Çelik Ünal\",\"Dee\"],\"dept\": [\"IT\",\"HR\",\"IT\",null],\"salary\": [72000.5,48000,91000,48000],\"skills\": [[\"java\",\"sql\"],[],[\"go\",\"sql\",\"k8s\"],null],\"manager\": [null,1,1,3],\"active\": [true,false,true,\"true\"],\"joined\": [\"2015-06-01\",\"2020-02-29\",\"2018-12-31\",\"2023-01-15\"]},\"rows\": [{\"id\": 1,\"name\": \"Ann Lee\",\"dept\": \"IT\",\"salary\": 72000.5,\"skills\": [\"java\",\"sql\"],\"manager\": null,\"active\": true,\"joined\": \"2015-06-01\"},{\"id\": 2,\"name\": \"bob  o'neil\",\"dept\": \"HR\",\"salary\": 48000,\"skills\": [],\"manager\": 1,\"active\": false,\"joined\": \"2020-02-29\"},{\"id\": 3,\"name\": \"Çelik Ünal\",\"dept\": \"IT\",\"salary\": 91000,\"skills\": [\"go\",\"sql\",\"k8s\"],\"manager\": 1,\"active\": true,\"joined\": \"2018-12-31\"},{\"id\": 4,\"name\": \"Dee\",\"dept\": null,\"salary\": 48000,\"skills\": null,\"manager\": 3,\"active\": \"true\",\"joined\": \"2023-01-15\"}],\"zipped\": [[1,\"IT\"],[2,\"HR\"],[3,\"IT\"],[4,null]],\"back\": [[1,2,3,4],[\"IT\",\"HR\",\"IT\",null]]}"
- name: SQL inserts
  inputs: *shared3
  script: |
    %dw 2.0
    output text/plain
    fun sql(v) = v match {
      case is Null -> "NULL"
      case is Number -> v as String
      case is Boolean -> if (v) "1" else "0"
      case is Array -> sql(v joinBy ",")
      else -> "'" ++ (v replace "'" with "''") ++ "'"
    }
    ---
    payload map ("INSERT INTO staff ($(keysOf($) joinBy ', ')) VALUES ($(valuesOf($) map sql($) joinBy ", "));") joinBy "\r\n"
  out: "INSERT INTO staff (id, name, dept, salary, skills, manager, active, joined) VALUES (1, 'Ann Lee', 'IT', 72000.5, 'java,sql', NULL, 1, '2015-06-01');\r\nINSERT INTO staff (id, name, dept, salary, skills, manager, active, joined) VALUES (2, 'bob  o''neil', 'HR', 48000, '', 1, 0, '2020-02-29');\r\nINSERT INTO staff (id, name, dept, salary, skills, manager, active, joined) VALUES (3, 'Çelik Ünal', 'IT', 91000, 'go,sql,k8s', 1, 1, '2018-12-31');\r\nINSERT INTO staff (id, name, dept, salary, manager, active, joined) VALUES (4, 'Dee', NULL, 48000, 3, 'true', '2023-01-15');"
- name: an HTML table
  inputs: *shared3
  script: |
    %dw 2.0
    output application/xml writeDeclaration=false, inlineCloseOn="none"
    ---
    html: body: table @(border: 1, style: "width:100%"): {
      tr: { (payload[0] pluck th: upper($$)) },
      (payload map tr @(class: if (isEven($$)) "even" else "odd"): {
         ($ pluck (v) -> td: if (v is Array) v joinBy " & " else v)
      })
    }
  out: |-
    <html>
      <body>
        <table border="1" style="width:100%">
          <tr>
            <th>ID</th>
            <th>NAME</th>
            <th>DEPT</th>
            <th>SALARY</th>
            <th>SKILLS</th>
            <th>MANAGER</th>
            <th>ACTIVE</th>
            <th>JOINED</th>
          </tr>
          <tr class="even">
            <td>1</td>
            <td>Ann Lee</td>
            <td>IT</td>
            <td>72000.5</td>
            <td>java &amp; sql</td>
            <td></td>
            <td>true</td>
            <td>2015-06-01</td>
          </tr>
          <tr class="odd">
            <td>2</td>
            <td>bob  o'neil</td>
            <td>HR</td>
            <td>48000</td>
            <td></td>
            <td>1</td>
            <td>false</td>
            <td>2020-02-29</td>
          </tr>
          <tr class="even">
            <td>3</td>
            <td>Çelik Ünal</td>
            <td>IT</td>
            <td>91000</td>
            <td>go &amp; sql &amp; k8s</td>
            <td>1</td>
            <td>true</td>
            <td>2018-12-31</td>
          </tr>
          <tr class="odd">
            <td>4</td>
            <td>Dee</td>
            <td></td>
            <td>48000</td>
            <td>3</td>
            <td>true</td>
            <td>2023-01-15</td>
          </tr>
        </table>
      </body>
    </html>
- name: names tidied
  inputs: *shared3
  script: |
    %dw 2.0
    import * from dw::core::Strings
    output application/json
    ---
    payload map do {
      var parts = $.name splitBy /\s+/
      ---
      { first: capitalize(parts[0]), last: parts[1 to -1] default [] joinBy " ",
        initials: parts map upper($[0]) reduce ($$ ++ "." ++ $),
        login: lower(underscore($.name)), slug: dasherize($.name), camel: camelize(parts joinBy "_"),
        nth: ordinalize($.id), short: $.name withMaxSize 5, after: $.name substringAfter " " }
    }
  out: |-
    [
      {
        "first": "Ann",
        "last": "Lee",
        "initials": "A.L",
        "login": "ann_lee",
        "slug": "ann-lee",
        "camel": "annLee",
        "nth": "1st",
        "short": "Ann L",
        "after": "Lee"
      },
      {
        "first": "Bob",
        "last": "o'neil",
        "initials": "B.O",
        "login": "bob__o'neil",
        "slug": "bob--o'neil",
        "camel": "bobO'neil",
        "nth": "2nd",
        "short": "bob  ",
        "after": " o'neil"
      },
      {
        "first": "ÇElik",
        "last": "Ünal",
        "initials": "Ç.Ü",
        "login": "çelik_ünal",
        "slug": "çelik-ünal",
        "camel": "çelikÜnal",
        "nth": "3rd",
        "short": "Çelik",
        "after": "Ünal"
      },
      {
        "first": "Dee",
        "last": "",
        "initials": "D",
        "login": "dee",
        "slug": "dee",
        "camel": "dee",
        "nth": "4th",
        "short": "Dee",
        "after": ""
      }
    ]
- name: running totals and ranks
  inputs: *shared3
  script: |
    %dw 2.0
    output application/json indent=false
    var ranks = payload.salary distinctBy $ orderBy -$
    ---
    payload reduce ((e, acc = []) -> acc + {
        id: e.id,
        running: (acc[-1].running default 0) + e.salary,
        rank: (ranks find e.salary)[0] + 1,
        share: e.salary / sum(payload.salary),
        delta: if (isEmpty(acc)) null else e.salary - payload[sizeOf(acc) - 1].salary
    })
  out: '[{"id": 1,"running": 72000.5,"rank": 2,"share": 0.2779936718268883650803762927098596,"delta": null},{"id": 2,"running": 120000.5,"rank": 3,"share": 0.1853278275524564624392617002669879,"delta": -24000.5},{"id": 3,"running": 211000.5,"rank": 1,"share": 0.3513506730681987100411003067561646,"delta": 43000},{"id": 4,"running": 259000.5,"rank": 3,"share": 0.1853278275524564624392617002669879,"delta": -43000}]'
- name: validation messages
  inputs: *shared3
  script: |
    %dw 2.0
    output application/json
    var rules = [
      { field: "dept", test: (v) -> not isBlank(v), msg: "is required" },
      { field: "skills", test: (v) -> v is Array and sizeOf(v) > 0, msg: "needs an item" },
      { field: "active", test: (v) -> typeOf(v) as String == "Boolean", msg: "must be a flag" },
    ]
    ---
    payload map (row) -> {
      id: row.id,
      errors: rules filter (r) -> !r.test(row[r.field])
    } then { id: $.id, errors: $.errors map "$($.field) $($.msg)" }
  out: "[\n  {\n    \"id\": 1,\n    \"errors\": [\n     \ \n    ]\n  },\n  {\n    \"id\": 2,\n    \"errors\": [\n      \"skills needs an item\"\n    ]\n  },\n  {\n    \"id\": 3,\n    \"errors\": [\n     \ \n    ]\n  },\n  {\n    \"id\": 4,\n    \"errors\": [\n      \"dept is required\",\n      \"skills needs an item\",\n      \"active must be a flag\"\n    ]\n  }\n]"
- name: two versions compared
  inputs: *shared3
  script: |
    %dw 2.0
    import diff from dw::util::Diff
    import mergeWith from dw::core::Objects
    output application/json
    var old = payload[0]
    var new = old mergeWith { salary: 75000, skills: ["java"], city: "Oslo" }
    ---
    {
      changed: new filterObject ((v, k) -> old[k] != v) mapObject { ($$): { from: old[$$], to: $ } },
      added: keysOf(new) -- keysOf(old),
      same: new -- old,
      report: diff(old, new)
    }
  out: |-
    {
      "changed": {
        "salary": {
          "from": 72000.5,
          "to": 75000
        },
        "skills": {
          "from": [
            "java",
            "sql"
          ],
          "to": [
            "java"
          ]
        },
        "city": {
          "from": null,
          "to": "Oslo"
        }
      },
      "added": [
        "city"
      ],
      "same": {
        "salary": 75000,
        "skills": [
          "java"
        ],
        "city": "Oslo"
      },
      "report": {
        "matches": false,
        "diffs": [
          {
            "expected": "Object size is 9",
            "actual": "8",
            "path": "(root)"
          }
        ]
      }
    }
- name: properties and a form body
  inputs: *shared3
  script: |
    %dw 2.0
    output application/x-www-form-urlencoded
    ---
    {
      grant_type: "client_credentials",
      scope: payload[2].skills joinBy " ",
      (payload map { "user[$($$)]": $.name }),
      skill: payload[0].skills,
      filter: write(payload[1] - "skills", "application/json", {indent: false})
    }
  out: 'grant_type=client_credentials&scope=go+sql+k8s&user%5B0%5D=Ann+Lee&user%5B1%5D=bob++o%27neil&user%5B2%5D=%C3%87elik+%C3%9Cnal&user%5B3%5D=Dee&skill=java&skill=sql&filter=%7B%22id%22%3A+2%2C%22name%22%3A+%22bob++o%27neil%22%2C%22dept%22%3A+%22HR%22%2C%22salary%22%3A+48000%2C%22manager%22%3A+1%2C%22active%22%3A+false%2C%22joined%22%3A+%222020-02-29%22%7D'
- name: fixed width records
  inputs: *shared3
  script: |
    %dw 2.0
    import leftPad, rightPad from dw::core::Strings
    output text/plain
    fun txt(s, n) = rightPad(s default "", n)[0 to n - 1]
    fun num(x, n) = leftPad((x * 100) as String {format: "0"}, n, "0")
    ---
    "HDR" ++ sizeOf(payload) as String {format: "00000"} ++ "\n" ++
    (payload reduce (e, out = "") -> out ++ txt(e.name, 8) ++ txt(e.dept, 3) ++ num(e.salary, 10)
       ++ e.joined as Date as String {format: "yyyyDDD"} ++ "\n")
    ++ "TRL" ++ num(sum(payload.salary), 12)
  out: |-
    HDR00004
    Ann Lee IT 00072000502015152
    bob  o'nHR 00048000002020060
    Çelik ÜnIT 00091000002018365
    Dee        00048000002023015
    TRL000025900050
