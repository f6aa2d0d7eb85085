- name: a CSV as nested JSON
  inputs: &shared1
    payload.csv: |
      Account Id,First Name,Last Name,Email,Phone,Amount,Close Date,Is Won,Address.City,Address.Zip
      001A,José,"O\"Hara",JOSE@Example.com ,(555) 010-9999,"1,200.00",1/5/2023,TRUE,"Paris, TX",07030
      001B,,Smith,,555.010.1234,0,12/31/2022,false,,
      001A,Mei,林,mei@example.org,+1 555 0100,75.5,2/28/2023,,Wien,1010
  script: |
    %dw 2.0
    import * from dw::core::Strings
    output application/json
    ---
    payload map (row) -> {
      (row filterObject !($$ contains ".") mapObject { (camelize(underscore($$))): if ($ == "") null else trim($) }),
      address: row filterObject ($$ startsWith "Address.") mapObject { (lower($$ substringAfter ".")): $ },
      amount: row.Amount as Number {format: "#,##0.00"},
      won: row."Is Won" as Boolean default false,
      byPosition: row[0]
    }
  out: |-
    [
      {
        "accountId": "001A",
        "firstName": "José",
        "lastName": "O\"Hara",
        "email": "JOSE@Example.com",
        "phone": "(555) 010-9999",
        "amount": "1,200.00",
        "closeDate": "1/5/2023",
        "isWon": "TRUE",
        "address": {
          "city": "Paris, TX",
          "zip": "07030"
        },
        "amount": 1200,
        "won": true,
        "byPosition": "001A"
      },
      {
        "accountId": "001B",
        "firstName": null,
        "lastName": "Smith",
        "email": null,
        "phone": "555.010.1234",
        "amount": "0",
        "closeDate": "12/31/2022",
        "isWon": "false",
        "address": {
          "city": "",
          "zip": ""
        },
        "amount": 0,
        "won": false,
        "byPosition": "001B"
      },
      {
        "accountId": "001A",
        "firstName": "Mei",
        "lastName": "林",
        "email": "mei@example.org",
        "phone": "+1 555 0100",
        "amount": "75.5",
        "closeDate": "2/28/2023",
        "isWon": null,
        "address": {
          "city": "Wien",
          "zip": "1010"
        },
        "amount": 75.5,
        "won": false,
        "byPosition": "001A"
      }
    ]
- name: a CSV rewritten with tabs
  inputs: *shared1
  script: |
    %dw 2.0
    output application/csv separator="\t", quote="'", escape="\\", quoteHeader=true
    ---
    payload map ((r, i) -> r - "Phone" - "Email" ++ {
        "Row #": i,
        Closed: r.'Close Date' as Date {format: "M/d/yyyy"},
        Iso: r.'Close Date' as Date {format: "M/d/yyyy"} as String {format: "yyyy-MM-dd"},
        Note: "it's\ttabbed",
        Flag: i == 0
    })
  out: |
    "Account Id"	"First Name"	"Last Name"	"Amount"	"Close Date"	"Is Won"	"Address.City"	"Address.Zip"	"Row #"	"Closed"	"Iso"	"Note"	"Flag"
    001A	José	O"Hara	1,200.00	1/5/2023	TRUE	Paris, TX	07030	0	1/5/2023	2023-01-05	it\'s\	tabbed	true
    001B		Smith	0	12/31/2022	false			1	12/31/2022	2022-12-31	it\'s\	tabbed	false
    001A	Mei	林	75.5	2/28/2023		Wien	1010	2	2/28/2023	2023-02-28	it\'s\	tabbed	false
- name: phones and emails
  inputs: *shared1
  script: |
    %dw 2.0
    output application/json
    fun digits(s) = s filter ($ matches /\d/)
    ---
    payload map {
      phone: digits($.Phone)[-10 to -1] default digits($.Phone),
      pretty: $.Phone replace /\D/ with "" replace /^(\d{3})(\d{3})(\d{4})$/ with "($($[1])) $($[2])-$($[3])",
      valid: trim($.Email) matches /^[\w.+-]+@([\w-]+\.)+[a-zA-Z]{2,}$/,
      domain: lower(($.Email splitBy "@")[1]),
      parts: $.Email match /(.*)@(.*)/,
      dots: $.Phone splitBy ".", where: $.Phone find "0"
    }
  out: "[\n  {\n    \"phone\": \"5550109999\",\n    \"pretty\": \"(555) 010-9999\",\n    \"valid\": true,\n    \"domain\": \"example.com \",\n    \"parts\": [\n      \"JOSE@Example.com \",\n      \"JOSE\",\n      \"Example.com \"\n    ],\n    \"dots\": [\n      \"(555) 010-9999\"\n    ],\n    \"where\": [\n      6,\n      8\n    ]\n  },\n  {\n    \"phone\": \"5550101234\",\n    \"pretty\": \"(555) 010-1234\",\n    \"valid\": false,\n    \"domain\": null,\n    \"parts\": [\n     \ \n    ],\n    \"dots\": [\n      \"555\",\n      \"010\",\n      \"1234\"\n    ],\n    \"where\": [\n      4,\n      6\n    ]\n  },\n  {\n    \"phone\": \"15550100\",\n    \"pretty\": \"15550100\",\n    \"valid\": true,\n    \"domain\": \"example.org\",\n    \"parts\": [\n      \"mei@example.org\",\n      \"mei\",\n      \"example.org\"\n    ],\n    \"dots\": [\n      \"+1 555 0100\"\n    ],\n    \"where\": [\n      7,\n      9,\n      10\n    ]\n  }\n]"
- name: rows grouped into XML
  inputs: *shared1
  script: |
    %dw 2.0
    output application/xml
    ---
    Accounts: payload groupBy $."Account Id" mapObject (rows, id) -> {
      Account @(id: id, size: sizeOf(rows)): {
        Contact: rows map ($ mapObject ((v, k) -> {
           ((k replace /[ .]/ with "_"): v) if (v != "")
        }))
      }
    }
  out: |-
    <?xml version='1.0' encoding='UTF-8'?>
    <Accounts>
      <Account id="001A" size="2">
        <Contact>
          <Account_Id>001A</Account_Id>
          <First_Name>José</First_Name>
          <Last_Name>O"Hara</Last_Name>
          <Email>JOSE@Example.com </Email>
          <Phone>(555) 010-9999</Phone>
          <Amount>1,200.00</Amount>
          <Close_Date>1/5/2023</Close_Date>
          <Is_Won>TRUE</Is_Won>
          <Address_City>Paris, TX</Address_City>
          <Address_Zip>07030</Address_Zip>
        </Contact>
        <Contact>
          <Account_Id>001A</Account_Id>
          <First_Name>Mei</First_Name>
          <Last_Name>林</Last_Name>
          <Email>mei@example.org</Email>
          <Phone>+1 555 0100</Phone>
          <Amount>75.5</Amount>
          <Close_Date>2/28/2023</Close_Date>
          <Address_City>Wien</Address_City>
          <Address_Zip>1010</Address_Zip>
        </Contact>
      </Account>
      <Account id="001B" size="1">
        <Contact>
          <Account_Id>001B</Account_Id>
          <Last_Name>Smith</Last_Name>
          <Phone>555.010.1234</Phone>
          <Amount>0</Amount>
          <Close_Date>12/31/2022</Close_Date>
          <Is_Won>false</Is_Won>
        </Contact>
      </Account>
    </Accounts>
- name: a header and a trailer around a CSV
  inputs: *shared1
  script: |
    %dw 2.0
    output text/plain
    var body = write(payload map { id: $[0], name: "$($[1]) $($[2])", city: $."Address.City" }, "application/csv", {"header": false, "separator": "|", quoteValues: true})
    var again = read(body, "application/csv", {header: false, separator: "|"})
    ---
    "H|" ++ sizeOf(payload) ++ "\n"
     ++ body
     ++ "T|" ++ (again.column_0 distinctBy $ joinBy "+")
     ++ "\n" ++ write(again[0], "application/dw")
  out: |-
    H|3
    "001A"|"José O\"Hara"|"Paris, TX"
    "001B"|" Smith"|""
    "001A"|"Mei 林"|"Wien"
    T|001A+001B
    {
      column_0: "001A",
      column_1: "José O\"Hara",
      column_2: "Paris, TX"
    }
- name: rows of uneven shape
  inputs: *shared1
  script: |
    %dw 2.0
    output application/csv
    ---
    [{ id: "id", only: "first" }] ++ (payload map {
      id: $."Account Id",
      (first: $."First Name") if !isEmpty($."First Name"),
      last: $."Last Name",
      city: $."Address.City",
      none: null
    }) ++ [{}]
  out: |+
    id,only
    id,first
    001A,José,O\"Hara,Paris\, TX,
    001B,Smith,,
    001A,Mei,林,Wien,

- name: duplicates found
  inputs: *shared1
  script: |
    %dw 2.0
    output application/json
    var groups = payload groupBy ((r) -> r."Account Id")
    ---
    {
      duplicates: groups filterObject (sizeOf($) > 1) pluck $$,
      unique: valuesOf(groups) filter (sizeOf($) == 1) then flatten($)."Last Name",
      merged: groups pluck ($ reduce ((r, acc) -> acc mapObject ((v, k) -> (k): if (isEmpty(r[k])) v else r[k]))),
      rest: (payload -- (payload distinctBy $."Account Id")).Email
    }
  out: |-
    {
      "duplicates": [
        "001A"
      ],
      "unique": [
        "Smith"
      ],
      "merged": [
        {
          "Account Id": "001A",
          "First Name": "Mei",
          "Last Name": "林",
          "Email": "mei@example.org",
          "Phone": "+1 555 0100",
          "Amount": "75.5",
          "Close Date": "2/28/2023",
          "Is Won": "TRUE",
          "Address.City": "Wien",
          "Address.Zip": "1010"
        },
        {
          "Account Id": "001B",
          "First Name": "",
          "Last Name": "Smith",
          "Email": "",
          "Phone": "555.010.1234",
          "Amount": "0",
          "Close Date": "12/31/2022",
          "Is Won": "false",
          "Address.City": "",
          "Address.Zip": ""
        }
      ],
      "rest": [
        "mei@example.org"
      ]
    }
- name: a markdown table
  inputs: *shared1
  script: |
    %dw 2.0
    import rightPad, repeat from dw::core::Strings
    output text/plain
    var cols = namesOf(payload[0])[0 to 3]
    var widths = cols map (c) -> max([sizeOf(c)] ++ (payload map sizeOf($[c])))
    fun line(cells) = "| " ++ (cells map rightPad($, widths[$$]) joinBy " | ") ++ " |"
    ---
    (line(cols) >> (line(widths map repeat("-", $)) >> (payload map (r) -> line(cols map r[$]))))
      reduce ($$ ++ "\n" ++ $)
  out: |-
    | Account Id | First Name | Last Name | Email             |
    | ---------- | ---------- | --------- | ----------------- |
    | 001A       | José       | O"Hara    | JOSE@Example.com  |
    | 001B       |            | Smith     |                   |
    | 001A       | Mei        | 林         | mei@example.org   |
- name: empty values removed at any depth
  inputs: &shared2
    payload.json: |
      {"totalSize":3,"done":true,"records":[
      {"attributes":{"type":"Contact","url":"/c/1"},"Id":"003A","FirstName":"Ida","LastName":"D'Arc","SSN__c":"123-45-6789","Card_Number__c":"4111111111111111","Score__c":"12.0","Topics__c":"a;b;c","Account":{"attributes":{"type":"Account"},"Name":"Acme","Owner":{"Email":"o@example.com"}},"Cases":{"records":[{"Id":"500A","Open":true},{"Id":"500B","Open":false}]}},
      {"attributes":{"type":"Contact","url":"/c/2"},"Id":"003B","FirstName":null,"LastName":"Wu","SSN__c":"","Score__c":null,"Topics__c":"","Account":null,"Cases":null},
      {"attributes":{"type":"Lead","url":"/l/1"},"Id":"00QC","LastName":"Ørn 😀","Score__c":1.50E2,"Account":{"Name":"","Owner":{}},"Cases":{"records":[]}}]}
  script: |
    %dw 2.0
    output application/json
    fun clean(a: Array) = a map clean($) filter !isEmpty($)
    fun clean(o: Object) = o - "attributes" mapObject { ($$): clean($) } filterObject (not isEmpty($))
    fun clean(s: String) = trim(s)
    fun clean(x: Number | Boolean | Null) = x
    ---
    clean(payload)
  out: |-
    {
      "totalSize": 3,
      "done": true,
      "records": [
        {
          "Id": "003A",
          "FirstName": "Ida",
          "LastName": "D'Arc",
          "SSN__c": "123-45-6789",
          "Card_Number__c": "4111111111111111",
          "Score__c": "12.0",
          "Topics__c": "a;b;c",
          "Account": {
            "Name": "Acme",
            "Owner": {
              "Email": "o@example.com"
            }
          },
          "Cases": {
            "records": [
              {
                "Id": "500A",
                "Open": true
              },
              {
                "Id": "500B",
                "Open": false
              }
            ]
          }
        },
        {
          "Id": "003B",
          "LastName": "Wu"
        },
        {
          "Id": "00QC",
          "LastName": "Ørn 😀",
          "Score__c": 150
        }
      ]
    }
- name: keys flattened with dots
  inputs: *shared2
  script: |
    %dw 2.0
    output application/json
    fun flat(v, path = []) = v match {
      case is Object -> v mapObject flat($, path + ($$ as String))
      case is Array -> { (v map flat($, path << "[$($$)]")) }
      else -> { (path joinBy "." replace ".[" with "["): v }
    }
    ---
    flat(payload.records[0 to 1])
  out: |-
    {
      "[0].attributes.type": "Contact",
      "[0].attributes.url": "/c/1",
      "[0].Id": "003A",
      "[0].FirstName": "Ida",
      "[0].LastName": "D'Arc",
      "[0].SSN__c": "123-45-6789",
      "[0].Card_Number__c": "4111111111111111",
      "[0].Score__c": "12.0",
      "[0].Topics__c": "a;b;c",
      "[0].Account.attributes.type": "Account",
      "[0].Account.Name": "Acme",
      "[0].Account.Owner.Email": "o@example.com",
      "[0].Cases.records[0].Id": "500A",
      "[0].Cases.records[0].Open": true,
      "[0].Cases.records[1].Id": "500B",
      "[0].Cases.records[1].Open": false,
      "[1].attributes.type": "Contact",
      "[1].attributes.url": "/c/2",
      "[1].Id": "003B",
      "[1].FirstName": null,
      "[1].LastName": "Wu",
      "[1].SSN__c": "",
      "[1].Score__c": null,
      "[1].Topics__c": "",
      "[1].Account": null,
      "[1].Cases": null
    }
- name: dotted keys nested again
  inputs: *shared1
  script: |
    %dw 2.0
    output application/json
    fun nest(o) = o groupBy ((v, k) -> (k splitBy ".")[0]) mapObject (g, head) ->
      (head): if (g[head]?) g[head]
              else nest(g mapObject ((v, k) -> { ((k splitBy ".")[1 to -1] joinBy "."): v }))
    var viaReduce = "a.b.c" splitBy "." then $[-1 to 0] reduce ((k, acc: Any = 1) -> { (k): acc })
    ---
    { rows: payload[0 to 0] map nest($), viaReduce: viaReduce }
  out: |-
    {
      "rows": [
        {
          "Account Id": "001A",
          "First Name": "José",
          "Last Name": "O\"Hara",
          "Email": "JOSE@Example.com ",
          "Phone": "(555) 010-9999",
          "Amount": "1,200.00",
          "Close Date": "1/5/2023",
          "Is Won": "TRUE",
          "Address": {
            "City": "Paris, TX",
            "Zip": "07030"
          }
        }
      ],
      "viaReduce": {
        "a": {
          "b": {
            "c": 1
          }
        }
      }
    }
- name: sensitive fields masked
  inputs: *shared2
  script: |
    %dw 2.0
    import * from dw::core::Strings
    output application/json indent=false
    var secret = ["ssn__c", "card_number__c", "email"]
    fun hide(s) = if (sizeOf(s default "") <= 4) s else repeat("*", sizeOf(s) - 4) ++ (s last 4)
    fun walk(x) =
      if (typeOf(x) ~= "Object") x mapObject ((v, k) -> if (secret contains lower(k)) {(k): hide(v)} else {(k): walk(v)})
      else if (typeOf(x) == Array) x map walk($)
      else x
    ---
    walk(payload.records)
  out: "[{\"attributes\": {\"type\": \"Contact\",\"url\": \"/c/1\"},\"Id\": \"003A\",\"FirstName\": \"Ida\",\"LastName\": \"D'Arc\",\"SSN__c\": \"*******6789\",\"Card_Number__c\": \"************1111\",\"Score__c\": \"12.0\",\"Topics__c\": \"a;b;c\",\"Account\": {\"attributes\": {\"type\": \"Account\"},\"Name\": \"Acme\",\"Owner\": {\"Email\": \"*********.com\"}},\"Cases\": {\"records\": [{\"Id\": \"500A\",\"Open\": true},{\"Id\": \"500B\",\"Open\": false}]}},{\"attributes\": {\"type\": \"Contact\",\"url\": \"/c/2\"},\"Id\": \"003B\",\"FirstName\": null,\"LastName\": \"Wu\",\"SSN__c\": \"\",\"Score__c\": null,\"Topics__c\": \"\",\"Account\": null,\"Cases\": null},{\"attributes\": {\"type\": \"Lead\",\"url\": \"/l/1\"},\"Id\": \"00QC\",\"LastName\": \"Ørn 😀\",\"Score__c\": 150,\"Account\": {\"Name\": \"\",\"Owner\": {}},\"Cases\": {\"records\": []}}]"
- name: keys in snake case
  inputs: *shared2
  script: |
    %dw 2.0
    import underscore, capitalize, camelize, pluralize from dw::core::Strings
    output application/json
    fun mapKeys(e, fn: (String) -> String) = e match {
        case is Array  -> e map mapKeys($, fn)
        case is Object -> e mapObject { (fn($$)): mapKeys($, fn) }
        else           -> e
    }
    ---
    { snake: payload.records[0] mapKeys underscore($ replace /__c$/ with ""),
      title: mapKeys(payload.records[1], capitalize),
      kinds: payload.records groupBy pluralize(lower($.attributes."type")) mapObject ($$): $.Id }
  out: |-
    {
      "snake": {
        "attributes": {
          "type": "Contact",
          "url": "/c/1"
        },
        "id": "003A",
        "first_name": "Ida",
        "last_name": "D'Arc",
        "ssn": "123-45-6789",
        "card_number": "4111111111111111",
        "score": "12.0",
        "topics": "a;b;c",
        "account": {
          "attributes": {
            "type": "Account"
          },
          "name": "Acme",
          "owner": {
            "email": "o@example.com"
          }
        },
        "cases": {
          "records": [
            {
              "id": "500A",
              "open": true
            },
            {
              "id": "500B",
              "open": false
            }
          ]
        }
      },
      "title": {
        "Attributes": {
          "Type": "Contact",
          "Url": "/c/2"
        },
        "Id": "003B",
        "First Name": null,
        "Last Name": "Wu",
        "Ssn  C": "",
        "Score  C": null,
        "Topics  C": "",
        "Account": null,
        "Cases": null
      },
      "kinds": {
        "contacts": [
          "003A",
          "003B"
        ],
        "leads": [
          "00QC"
        ]
      }
    }
- name: a query built from ids
  inputs: *shared2
  script: |
    %dw 2.0
    output text/plain
    var names = payload.records.LastName map ("'" ++ ($ replace /'/ with "\\'") ++ "'")
    var where = { Type: payload.records[0].attributes.'type', Name: null, Score: 12 }
    ---
    "SELECT Id, Name
       FROM Contact
      WHERE LastName IN (" ++ (names joinBy ",") ++ ")"
    ++ (where filterObject $ != null pluck " AND $$ = '$'" joinBy "")
    ++ (if (payload.done) '' else ' OFFSET $(payload.totalSize)') ++ ' LIMIT 200'
  out: |-
    SELECT Id, Name
       FROM Contact
      WHERE LastName IN ('D\'Arc','Wu','Ørn 😀') AND Type = 'Contact' AND Score = '12' LIMIT 200
- name: a mapping driven by a table
  inputs: *shared2
  script: |
    %dw 2.0
    output application/json
    var table = [ {to: "id", from: "Id"}, {to: "owner", from: "Account.Owner.Email", "default": "nobody"},
       {to: "score", from: "Score__c", as_: "n"}, {to: "topics", from: "Topics__c", as_: "list"} ]
    var casts = { n: (v) -> v as Number default 0, list: (v) -> v default "" splitBy ";" }
    fun at(o, path) = path splitBy "." reduce ((k, cur = o) -> cur[k])
    ---
    payload.records map (r) -> {(table map (t) -> {
      (t.to): (if (t.as_?) casts[t.as_](at(r, t.from)) else at(r, t.from)) default t."default"
    })}
  out: |-
    [
      {
        "id": "003A",
        "owner": "o@example.com",
        "score": 12,
        "topics": [
          "a",
          "b",
          "c"
        ]
      },
      {
        "id": "003B",
        "owner": "nobody",
        "score": 0,
        "topics": [
          ""
        ]
      },
      {
        "id": "00QC",
        "owner": "nobody",
        "score": 150,
        "topics": [
          ""
        ]
      }
    ]
- name: child records joined to parents
  inputs: *shared2
  script: |
    %dw 2.0
    output application/csv quoteValues=false
    ---
    payload.records flatMap (c) ->
      (if (isEmpty(c.Cases.records)) [{}] else c.Cases.records) map (k) -> {
        contact: c.Id, name: (c.FirstName default "") ++ " " ++ c.LastName,
        size: sizeOf(c.LastName), score: c.Score__c,
        "case": k.Id, open: k.Open default "-"
      }
  out: |
    contact,name,size,score,case,open
    003A,Ida D'Arc,5,12.0,500A,true
    003A,Ida D'Arc,5,12.0,500B,false
    003B, Wu,2,,,-
    00QC, Ørn 😀,6,150,,-
- name: a schema inferred
  inputs: *shared2
  script: |
    %dw 2.0
    output application/json
    fun schema(v) = { "type": lower(typeOf(v) as String) } ++ (v match {
      case o is Object -> { properties: o mapObject ($$): schema($), required: keysOf(o filterObject $ != null) }
      case a is Array -> { (items: schema(a[0])) if sizeOf(a) > 0 }
      else -> { example: v }
    })
    ---
    { "\$schema": "draft-07" } ++ schema(payload.records[2])
  out: "{\n  \"$schema\": \"draft-07\",\n  \"type\": \"object\",\n  \"properties\": {\n    \"attributes\": {\n      \"type\": \"object\",\n      \"properties\": {\n        \"type\": {\n          \"type\": \"string\",\n          \"example\": \"Lead\"\n        },\n        \"url\": {\n          \"type\": \"string\",\n          \"example\": \"/l/1\"\n        }\n      },\n      \"required\": [\n        \"type\",\n        \"url\"\n      ]\n    },\n    \"Id\": {\n      \"type\": \"string\",\n      \"example\": \"00QC\"\n    },\n    \"LastName\": {\n      \"type\": \"string\",\n      \"example\": \"Ørn 😀\"\n    },\n    \"Score__c\": {\n      \"type\": \"number\",\n      \"example\": 150\n    },\n    \"Account\": {\n      \"type\": \"object\",\n      \"properties\": {\n        \"Name\": {\n          \"type\": \"string\",\n          \"example\": \"\"\n        },\n        \"Owner\": {\n          \"type\": \"object\",\n          \"properties\": {\n           \ \n          },\n          \"required\": [\n           \ \n          ]\n        }\n      },\n      \"required\": [\n        \"Name\",\n        \"Owner\"\n      ]\n    },\n    \"Cases\": {\n      \"type\": \"object\",\n      \"properties\": {\n        \"records\": {\n          \"type\": \"array\"\n        }\n      },\n      \"required\": [\n        \"records\"\n      ]\n    }\n  },\n  \"required\": [\n    \"attributes\",\n    \"Id\",\n    \"LastName\",\n    \"Score__c\",\n    \"Account\",\n    \"Cases\"\n  ]\n}"
- name: deep merge
  inputs: *shared2
  script: |
    %dw 2.0
    output application/json
    fun merge(a: Object, b: Object) = (keysOf(a) ++ keysOf(b)) distinctBy $ reduce ((k, acc = {}) ->
       acc ++ { (k): if (a[k]? and b[k]?) merge(a[k], b[k]) else a[k] default b[k] })
    fun merge(a: Array, b: Array) = a ++ b
    fun merge(a, b) = b default a
    ---
    payload.records reduce merge($$, $)
  out: |-
    {
      "attributes": {
        "type": "Lead",
        "url": "/l/1"
      },
      "Id": "00QC",
      "FirstName": "Ida",
      "LastName": "Ørn 😀",
      "SSN__c": "",
      "Card_Number__c": "4111111111111111",
      "Score__c": 150,
      "Topics__c": "",
      "Account": {
        "attributes": {
          "type": "Account"
        },
        "Name": "",
        "Owner": {
          "Email": "o@example.com"
        }
      },
      "Cases": {
        "records": [
          {
            "Id": "500A",
            "Open": true
          },
          {
            "Id": "500B",
            "Open": false
          }
        ]
      }
    }
- name: a module of helpers
  inputs: *shared2
  modules:
    modules/Utils.dwl: |
      %dw 2.0
      import * from dw::core::Strings
      ns ex http://example.com/ex
      type Contact = { Id: String, FirstName?: String | Null, LastName: String }
      var SEPARATOR = ", "
      /**
      * The name as it is shown.
      */
      fun fullName(c: Contact): String = [c.LastName, c.FirstName] filter (not isBlank($)) map ($ as String) joinBy SEPARATOR
      fun orNull(v) = if (isEmpty(v)) null else v
      fun applyTo<T, R>(items: Array<T>, f: (item: T, index: Number) -> R): Array<R> = items map f($, $$)
      fun code(s: String, width: Number = 6) = leftPad(s, width, "0")
  script: |
    %dw 2.0
    import * from modules::Utils
    import modules::Utils as U
    output application/xml
    ---
    ex#People: {(payload.records applyTo {
      Person @(n: code($$), wide: U::code("7", 3)): {
        name: fullName($), ssn: modules::Utils::orNull($.SSN__c), ok: $ is Contact, sep: U::SEPARATOR
      }
    })}
  out: |-
    <?xml version='1.0' encoding='UTF-8'?>
    <ex:People xmlns:ex="http://example.com/ex">
      <Person n="000000" wide="007">
        <name>D'Arc, Ida</name>
        <ssn>123-45-6789</ssn>
        <ok>true</ok>
        <sep>, </sep>
      </Person>
      <Person n="000001" wide="007">
        <name>Wu</name>
        <ssn/>
        <ok>true</ok>
        <sep>, </sep>
      </Person>
      <Person n="000002" wide="007">
        <name>Ørn 😀</name>
        <ssn/>
        <ok>true</ok>
        <sep>, </sep>
      </Person>
    </ex:People>
- name: a mapping used as a module
  inputs: *shared2
  modules:
    mappings/Contact.dwl: |
      %dw 2.0
      var prefix = "c-"
      ---
      { key: prefix ++ payload.Id, last: payload.LastName }
  script: |
    %dw 2.0
    import mappings::Contact
    output application/json
    ---
    {
      all: payload.records map Contact::main({payload: $}),
      n: payload.totalSize
    }
  out: |-
    {
      "all": [
        {
          "key": "c-003A",
          "last": "D'Arc"
        },
        {
          "key": "c-003B",
          "last": "Wu"
        },
        {
          "key": "c-00QC",
          "last": "Ørn 😀"
        }
      ],
      "n": 3
    }
- name: types as guards
  inputs: *shared2
  script: |
    %dw 2.0
    output application/json indent=false
    type Kind = "Contact" | "Lead"
    type Rec<T> = { attributes: { "type": T }, Id: String }
    type Named = { FirstName: String } & { LastName: String }
    type Tree = { Name?: String, Owner?: Tree | {} }
    fun label(r: Rec<"Lead">) = "lead"
    fun label(r: Rec<"Contact">) = "contact"
    ---
    payload.records map [label($), $ is Named, $.attributes."type" is Kind, $.Account is Tree,
       $.Cases.records is Array<{Open: Boolean}>, $.attributes is {| "type": String |}, typeOf($.Score__c)]
  out: '[["contact",true,true,true,true,false,"String"],["contact",false,true,false,false,false,"Null"],["lead",false,true,true,true,false,"Number"]]'
- name: a multipart upload
  inputs: *shared2
  script: |
    %dw 2.0
    import dw::module::Multipart
    output multipart/form-data boundary="XyZ"
    ---
    { parts: {
      meta: { headers: { "Content-Type": "application/json" }, content: { n: payload.totalSize } },
      file: { headers: { "Content-Disposition": { name: "file", filename: "c.csv" }, "Content-Type": "text/plain" },
              content: write(payload.records map { id: $.Id }, "application/csv") },
      note: Multipart::field("note", "hello")
    } }
  out: "--XyZ\r\nContent-Type: application/json\r\nContent-Disposition: form-data; name=\"meta\"\r\n\r\n{\n  \"n\": 3\n}\r\n--XyZ\r\nContent-Type: text/plain\r\nContent-Disposition: form-data; name=\"file\"; filename=\"c.csv\"\r\n\r\nid\n003A\n003B\n00QC\n\r\n--XyZ\r\nContent-Disposition: form-data; name=\"note\"\r\n\r\nhello\r\n--XyZ--\r\n"
- name: a log parsed
  inputs: &shared3
    payload.txt: |
      # sample export
      2024-01-05 10:00:01 INFO  [main] user=ann action="log in" ms=12
      2024-01-05 10:00:07 ERROR [pool-1] user=bob action="pay" ms=1500
      	at Billing.run(Billing.java:42)

      2024-01-05 11:15:00 WARN  [pool-2] user=ann action="pay" ms=230
  script: |
    %dw 2.0
    output application/json
    var pattern = /^(\S+ \S+) (\w+)\s+\[(.+?)\] (.*)$/
    ---
    payload splitBy "\n" filter ($ matches pattern) map ($ match pattern) map {
      at: $[1] as LocalDateTime {format: "yyyy-MM-dd HH:mm:ss"}, level: $[2], thread: $[3],
      ($[4] scan /(\w+)=(?:"([^"]*)"|(\S+))/ map { ($[1]): $[2] default $[3] })
    }
  out: |-
    [
      {
        "at": "2024-01-05 10:00:01",
        "level": "INFO",
        "thread": "main",
        "user": "ann",
        "action": "log in",
        "ms": "12"
      },
      {
        "at": "2024-01-05 10:00:07",
        "level": "ERROR",
        "thread": "pool-1",
        "user": "bob",
        "action": "pay",
        "ms": "1500"
      },
      {
        "at": "2024-01-05 11:15:00",
        "level": "WARN",
        "thread": "pool-2",
        "user": "ann",
        "action": "pay",
        "ms": "230"
      }
    ]
- name: continuation lines gathered
  inputs: *shared3
  script: |
    %dw 2.0
    import lines, words, isNumeric, countMatches from dw::core::Strings
    output application/json
    ---
    lines(payload) filter (!isBlank($) and $[0] != "#")
      reduce ((l, acc = []) -> if (isNumeric(l[0])) acc + [l] else acc update { case [-1] -> $ + trim(l) })
      map { head: words($[0])[2], n: sizeOf($), equals: $[0] countMatches "=", rest: $[1 to -1] }
  out: |-
    [
      {
        "head": "INFO",
        "n": 1,
        "equals": 3,
        "rest": null
      },
      {
        "head": "ERROR",
        "n": 2,
        "equals": 3,
        "rest": [
          "at Billing.run(Billing.java:42)"
        ]
      },
      {
        "head": "WARN",
        "n": 1,
        "equals": 3,
        "rest": null
      }
    ]
- name: word frequencies
  inputs: *shared3
  script: |
    %dw 2.0
    import take from dw::core::Arrays
    output application/json indent=false
    ---
    lower(payload) splitBy /[^a-z]+/
    	filter (sizeOf($) > 2)
    	groupBy $
    	pluck { word: $$, n: sizeOf($) }
    	orderBy $.word
    	orderBy -$.n
    	take 6
  out: '[{"word": "action","n": 3},{"word": "user","n": 3},{"word": "ann","n": 2},{"word": "billing","n": 2},{"word": "pay","n": 2},{"word": "pool","n": 2}]'
- name: a query string built
  inputs: &shared4
    attributes.json: |
      {"headers":{"Content-Type":"application/json; charset=UTF-8","x-correlation-id":"abc-123","authorization":"Basic ZGVtbzpzYW1wbGU=","cookie":"a=1; theme=dark; empty="},"queryParams":{"q":"café au lait","tag":"a&b","tag":"c","limit":"10","sort":"-name,age","blank":""},"requestUri":"/api/v1/items/42?x=1&y=two%20words","method":"GET"}
  script: |
    %dw 2.0
    import * from dw::core::URL
    output application/json
    var q = attributes.queryParams
    ---
    {
      query: q filterObject !isEmpty($) pluck ($$ ++ "=" ++ encodeURIComponent($)) joinBy "&",
      tags: q.*tag, form: write(q, "application/x-www-form-urlencoded"),
      parsed: {((attributes.requestUri splitBy "?")[1] splitBy "&" map ($ splitBy "=") map { ($[0]): decodeURI($[1]) })},
      uri: parseURI("https://example.com:8443" ++ attributes.requestUri),
      link: compose `https://example.com/s/$(q.q)?l=$(q.limit)`,
      order: q.sort splitBy "," map (if ($ startsWith "-") $[1 to -1] ++ " DESC" else "$ ASC")
    }
  out: |-
    {
      "query": "q=caf%C3%A9%20au%20lait&tag=a%26b&tag=c&limit=10&sort=-name%2Cage",
      "tags": [
        "a&b",
        "c"
      ],
      "form": "q=caf%C3%A9+au+lait&tag=a%26b&tag=c&limit=10&sort=-name%2Cage&blank=",
      "parsed": {
        "x": "1",
        "y": "two words"
      },
      "uri": {
        "isValid": true,
        "raw": "https://example.com:8443/api/v1/items/42?x=1&y=two%20words",
        "host": "example.com",
        "authority": "example.com:8443",
        "path": "/api/v1/items/42",
        "port": 8443,
        "query": "x=1&y=two words",
        "scheme": "https",
        "isAbsolute": true,
        "isOpaque": false
      },
      "link": "https://example.com/s/caf%C3%A9%20au%20lait?l=10",
      "order": [
        "name DESC",
        "age ASC"
      ]
    }
- name: headers read
  inputs: *shared4
  script: |
    %dw 2.0
    import fromBase64, toBase64 from dw::core::Binaries
    output application/json
    var h = attributes.headers mapObject { (lower($$)): $ }
    var pair = fromBase64(h.authorization[6 to -1]) as String splitBy ":"
    ---
    {
      user: pair[0], again: "Basic " ++ toBase64("$(pair[0]):$(pair[1])" as Binary),
      raw: fromBase64("eyJhIjoxfQ=="), json: read(fromBase64("eyJhIjoxfQ=="), "application/json"),
      cookies: h.cookie splitBy /;\s*/ reduce (c, o = {}) -> o ++ { ((c splitBy "=")[0]): (c splitBy "=")[1] },
      id: h.'x-correlation-id', mime: dw::module::Mime::fromString(h."content-type")
    }
  out: |-
    {
      "user": "demo",
      "again": "Basic ZGVtbzpzYW1wbGU=",
      "raw": "{\"a\":1}",
      "json": {
        "a": 1
      },
      "cookies": {
        "a": "1",
        "theme": "dark",
        "empty": null
      },
      "id": "abc-123",
      "mime": {
        "success": true,
        "result": {
          "type": "application",
          "subtype": "json",
          "parameters": {
            "charset": "UTF-8"
          }
        }
      }
    }
- name: a token signed
  inputs: *shared4
  script: |
    %dw 2.0
    import dw::Crypto
    import * from dw::core::Binaries
    output application/json
    fun b64url(b) = toBase64(b) replace "+" with "-" replace "/" with "_" replace /=+$/ with ""
    fun part(o) = b64url(write(o, "application/json") replace /\s/ with "")
    var signing = part({alg: "HS256", typ: "JWT"}) ++ "." ++ part({sub: attributes.queryParams.q, exp: (|2030-01-01T00:00:00Z| + |PT5M|) as Number})
    ---
    {
      jwt: signing ++ "." ++ b64url(Crypto::HMACBinary("sample" as Binary, signing as Binary, "HmacSHA256")),
      claims: read(fromBase64((signing splitBy ".")[1]) as String {encoding: "UTF-8"}, "application/json")
    }
  out: |-
    {
      "jwt": "eyJhbGciOiJIUzI1NiIsInR5cCI6IkpXVCJ9.eyJzdWIiOiJjYWbDqWF1bGFpdCIsImV4cCI6MTg5MzQ1NjMwMH0.aXwipJ1cjDh_Z0o5rukmQOYx0aV2XsFBRTQHqmDL3R4",
      "claims": {
        "sub": "caféaulait",
        "exp": 1893456300
      }
    }
- name: a canonical request
  inputs: *shared4
  script: |
    %dw 2.0
    import hashWith, HMACWith, HMACBinary, MD5, SHA1 from dw::Crypto
    import toHex from dw::core::Binaries
    output application/json
    var canonical = [attributes.method, attributes.headers orderBy lower($$) pluck "$(lower($$)):$(trim($))" joinBy "\n", lower(toHex(hashWith("" as Binary, "SHA-256")))] joinBy "\n"
    var key = ["20240101", "eu", "s3"] reduce ((p, k = "sample" as Binary) -> HMACBinary(k, p as Binary, "HmacSHA256"))
    ---
    { signature: HMACWith(key, canonical, "HmacSHA256"), md5: MD5(canonical), sha: SHA1(write(attributes, "application/json")),
      bytes: sizeOf(key), text: key as String {base: "64"} }
  out: |-
    {
      "signature": "a537839ddd2b0534d9538285fcd52dbb223b127cd7611e04af50b889030220a8",
      "md5": "bf3f20f1659ba5ce10792090a62a3b72",
      "sha": "2d649a966353c799d24ed50b562f2dd40377774f",
      "bytes": 32,
      "text": "Hl7zYh9lVi/eo4FzEJ3f+5vXO4PBVxG+7JIHEL3svuk="
    }
- name: a template filled in
  inputs: *shared4
  script: |
    %dw 2.0
    output application/json
    var values = attributes.queryParams ++ { cost: 5 }
    ---
    {
      braces: "Find {{q}} ({{ limit }}) {{nope}}" replace /\{\{\s*(\w+)\s*\}\}/ with (values[$[1]] default $[0]),
      dollars: values pluck { k: $$, v: $ } reduce ((e, s = "\${q} costs \${cost}") -> s replace ("\${" ++ e.k ++ "}") with e.v),
      numbered: "a-b-c" replace /-/ with ((m, i) -> "<$(i)>"),
      regex: "1.2.3" replace ("[" ++ ".]") as Regex with "_",
      escaped: "C:\\temp\\x" replace "\\" with "/", unicode: "\u00e9\t\u20AC"
    }
  out: |-
    {
      "braces": "Find café au lait (10) {{nope}}",
      "dollars": "café au lait costs 5",
      "numbered": "a<0>b<1>c",
      "regex": "1_2_3",
      "escaped": "C:/temp/x",
      "unicode": "é\t€"
    }
- name: comments everywhere
  inputs: *shared4
  script: "/* Request summary\r\n   second line */\r\n%dw 2.0 // version\r\ninput attributes application/json\r\noutput application/json /* compact */ indent = false // no spaces\r\n// var old = 1\r\nvar limit /* text */ = attributes.queryParams.limit // \"10\"\r\n---\r\n// the body\r\n{ /* first */ a /* key */ : /* value */ limit // trailing\r\n  , url: \"http://example.com/*x*/\" , // not a comment\r\n  b: [ 1, // one\r\n       2, /* two */ ] map /* each */ $ * limit / 2 // halve\r\n  , c: attributes // the input\r\n         .method\r\n}\r\n// end\r\n"
  out: '{"a": "10","url": "http://example.com/*x*/","b": [5,10],"c": "GET"}'
- name: routing by method and path
  inputs: *shared4
  script: |
    %dw 2.0
    output application/json
    var path = (attributes.requestUri splitBy "?")[0] splitBy "/" filter $ != ""
    ---
    path match {
      case [] -> "root"
      case [head ~ tail] -> { api: head, rest: tail match {
          case t if (sizeOf(t) == 3 and attributes.method == "GET") -> { get: t[1], id: t[2] as Number }
          else other -> other } }
    }
  out: |-
    {
      "api": "api",
      "rest": {
        "get": "items",
        "id": 42
      }
    }
