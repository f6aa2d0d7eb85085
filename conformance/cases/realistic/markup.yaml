- name: a SOAP response as JSON
  inputs: &shared1
    payload.xml: |
      <?xml version="1.0" encoding="UTF-8"?>
      <soapenv:Envelope xmlns:soapenv="http://schemas.xmlsoap.org/soap/envelope/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
        <soapenv:Header><a:Trace xmlns:a="urn:audit" soapenv:mustUnderstand="1">t-77</a:Trace></soapenv:Header>
        <soapenv:Body>
          <GetInvoicesResponse xmlns="urn:billing">
            <Invoice no="0001" currency="EUR">
              <Buyer><Name>Café &amp; Co</Name><Vat xsi:nil="true"/></Buyer>
              <Item code="X"><Qty>2</Qty><Price>10.50</Price></Item>
              <Item code="Y"><Qty>1</Qty><Price>0099.00</Price><Memo><![CDATA[<b>fragile</b>]]></Memo></Item>
            </Invoice>
            <!-- a single item -->
            <Invoice no="0002" currency="USD" xsi:type="Credit">
              <Buyer><Name> Spaced  Out </Name><Vat></Vat></Buyer>
              <Item code="X"><Qty>-1</Qty><Price>10.5</Price></Item>
            </Invoice>
            <Status xmlns=""><Code>OK</Code></Status>
          </GetInvoicesResponse>
        </soapenv:Body>
      </soapenv:Envelope>
  script: |
    %dw 2.0
    output application/json
    ns soap http://schemas.xmlsoap.org/soap/envelope/
    ns b urn:billing
    ---
    payload.soap#Envelope.soap#Body.b#GetInvoicesResponse.*b#Invoice map (inv) -> {
      no: inv.@no as Number,
      kind: inv.@"type" default "Debit",
      buyer: inv.b#Buyer.b#Name, vat: inv.Buyer.Vat,
      items: inv.*Item map { code: $.@code, total: $.Qty * $.Price, (memo: $.Memo) if $.Memo? },
      attrs: inv.@
    }
  out: |-
    [
      {
        "no": 1,
        "kind": "Debit",
        "buyer": "Café & Co",
        "vat": null,
        "items": [
          {
            "code": "X",
            "total": 21
          },
          {
            "code": "Y",
            "total": 99,
            "memo": "<b>fragile</b>"
          }
        ],
        "attrs": {
          "no": "0001",
          "currency": "EUR"
        }
      },
      {
        "no": 2,
        "kind": "Credit",
        "buyer": " Spaced  Out ",
        "vat": null,
        "items": [
          {
            "code": "X",
            "total": -10.5
          }
        ],
        "attrs": {
          "no": "0002",
          "currency": "USD",
          "type": "Credit"
        }
      }
    ]
- name: a whole envelope with attributes written
  inputs: *shared1
  script: |
    %dw 2.0
    output application/json writeAttributes=true, duplicateKeyAsArray=true
    ---
    {
      header: payload.Envelope.Header,
      body: payload.Envelope.Body,
      trace: payload..Trace[0].@mustUnderstand,
      uri: payload.Envelope.# as String,
      status: payload..Status[0].#,
      prefix: payload.Envelope.Header.Trace.#.prefix
    }
  out: |-
    {
      "header": {
        "Trace": {
          "@mustUnderstand": "1",
          "__text": "t-77"
        }
      },
      "body": {
        "GetInvoicesResponse": {
          "Invoice": [
          {
            "@no": "0001",
            "@currency": "EUR",
            "Buyer": {
              "Name": "Café & Co",
              "Vat": null
            },
            "Item": [
            {
              "@code": "X",
              "Qty": "2",
              "Price": "10.50"
            },
            {
              "@code": "Y",
              "Qty": "1",
              "Price": "0099.00",
              "Memo": "<b>fragile</b>"
            }
            ]
          },
          {
            "@no": "0002",
            "@currency": "USD",
            "@type": "Credit",
            "Buyer": {
              "Name": " Spaced  Out ",
              "Vat": null
            },
            "Item": {
              "@code": "X",
              "Qty": "-1",
              "Price": "10.5"
            }
          }
          ],
          "Status": {
            "Code": "OK"
          }
        }
      },
      "trace": "1",
      "uri": "http://schemas.xmlsoap.org/soap/envelope/",
      "status": null,
      "prefix": "a"
    }
- name: a body passed on in a new envelope
  inputs: *shared1
  script: |
    %dw 2.0
    output application/xml
    ns env http://www.w3.org/2003/05/soap-envelope
    ns wsse http://example.com/wsse
    ---
    env#Envelope: {
      env#Header: { wsse#Security @(env#mustUnderstand: true): {
          wsse#Username: "svc", wsse#Password @(Type: "PasswordText"): "x<y" } },
      env#Body: payload.Envelope.Body
    }
  out: |-
    <?xml version='1.0' encoding='UTF-8'?>
    <env:Envelope xmlns:env="http://www.w3.org/2003/05/soap-envelope">
      <env:Header>
        <wsse:Security xmlns:wsse="http://example.com/wsse" env:mustUnderstand="true">
          <wsse:Username>svc</wsse:Username>
          <wsse:Password Type="PasswordText">x&lt;y</wsse:Password>
        </wsse:Security>
      </env:Header>
      <env:Body>
        <GetInvoicesResponse xmlns="urn:billing">
          <Invoice no="0001" currency="EUR">
            <Buyer>
              <Name>Café &amp; Co</Name>
              <Vat/>
            </Buyer>
            <Item code="X">
              <Qty>2</Qty>
              <Price>10.50</Price>
            </Item>
            <Item code="Y">
              <Qty>1</Qty>
              <Price>0099.00</Price>
              <Memo><![CDATA[<b>fragile</b>]]></Memo>
            </Item>
          </Invoice>
          <Invoice no="0002" currency="USD" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:type="Credit">
            <Buyer>
              <Name> Spaced  Out </Name>
              <Vat/>
            </Buyer>
            <Item code="X">
              <Qty>-1</Qty>
              <Price>10.5</Price>
            </Item>
          </Invoice>
          <Status xmlns="">
            <Code xmlns="">OK</Code>
          </Status>
        </GetInvoicesResponse>
      </env:Body>
    </env:Envelope>
- name: namespaces stripped
  inputs: *shared1
  script: |
    %dw 2.0
    output application/xml
    fun strip(x) = x match {
      case is Object -> x mapObject (v, k) -> { (k as String) @((k.@ default {} mapObject { ($$ as String): $ })): strip(v) }
      else -> x
    }
    ---
    strip(payload.Envelope.Body)
  out: |-
    <?xml version='1.0' encoding='UTF-8'?>
    <GetInvoicesResponse>
      <Invoice no="0001" currency="EUR">
        <Buyer>
          <Name>Café &amp; Co</Name>
          <Vat/>
        </Buyer>
        <Item code="X">
          <Qty>2</Qty>
          <Price>10.50</Price>
        </Item>
        <Item code="Y">
          <Qty>1</Qty>
          <Price>0099.00</Price>
          <Memo><![CDATA[<b>fragile</b>]]></Memo>
        </Item>
      </Invoice>
      <Invoice no="0002" currency="USD" type="Credit">
        <Buyer>
          <Name> Spaced  Out </Name>
          <Vat/>
        </Buyer>
        <Item code="X">
          <Qty>-1</Qty>
          <Price>10.5</Price>
        </Item>
      </Invoice>
      <Status>
        <Code>OK</Code>
      </Status>
    </GetInvoicesResponse>
- name: a namespace put on every element
  inputs: *shared1
  script: |
    %dw 2.0
    output application/xml indent=false
    ns n1 http://example.com/v2
    fun appendNamespace(data, nsSelector: (k: Key) -> Namespace | Null) =
      data match {
        case is Array -> data map appendNamespace($, nsSelector)
        case is Object -> data mapObject do {
            var ns0 = nsSelector($$)
            ---
            if (ns0 != null) ns0#"$($$)" @(($$.@)): appendNamespace($, nsSelector)
            else ($$): appendNamespace($, nsSelector)
          }
        else -> data
      }
    ---
    appendNamespace(payload.Envelope.Body, (k) -> if (k ~= "Qty") null else n1)
  out: "<?xml version='1.0' encoding='UTF-8'?><n1:GetInvoicesResponse xmlns:n1=\"http://example.com/v2\"><n1:Invoice no=\"0001\" currency=\"EUR\"><n1:Buyer><n1:Name>Café &amp; Co</n1:Name><n1:Vat/></n1:Buyer><n1:Item code=\"X\"><Qty xmlns=\"urn:billing\">2</Qty><n1:Price>10.50</n1:Price></n1:Item><n1:Item code=\"Y\"><Qty xmlns=\"urn:billing\">1</Qty><n1:Price>0099.00</n1:Price><n1:Memo><![CDATA[<b>fragile</b>]]></n1:Memo></n1:Item></n1:Invoice><n1:Invoice no=\"0002\" currency=\"USD\" xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\" xsi:type=\"Credit\"><n1:Buyer><n1:Name> Spaced  Out </n1:Name><n1:Vat/></n1:Buyer><n1:Item code=\"X\"><Qty xmlns=\"urn:billing\">-1</Qty><n1:Price>10.5</n1:Price></n1:Item></n1:Invoice><n1:Status><n1:Code>OK</n1:Code></n1:Status></n1:GetInvoicesResponse>"
- name: an envelope in DataWeave's notation
  inputs: *shared1
  script: |
    %dw 2.0
    output application/dw
    ---
    {
      body: payload.Envelope.Body,
      keys: payload.Envelope pluck $$,
      memo: payload..Memo,
      isCdata: payload..Memo[0] is CData,
      cdata: payload..Memo[0].^cdata,
      entries: entriesOf(payload.Envelope.Header)
    }
  out: "{\n  body: do {\n    ns ns0 urn:billing\n    ---\n    {\n      ns0#GetInvoicesResponse: do {\n        ns xsi http://www.w3.org/2001/XMLSchema-instance\n        ---\n        {\n          ns0#Invoice @(no: \"0001\", currency: \"EUR\"): {\n            ns0#Buyer: {\n              ns0#Name: \"Café & Co\",\n              ns0#Vat: null\n            },\n            ns0#Item @(code: \"X\"): {\n              ns0#Qty: \"2\",\n              ns0#Price: \"10.50\"\n            },\n            ns0#Item @(code: \"Y\"): {\n              ns0#Qty: \"1\",\n              ns0#Price: \"0099.00\",\n              ns0#Memo: \"<b>fragile</b>\" as String {cdata: true}\n            }\n          },\n          ns0#Invoice @(no: \"0002\", currency: \"USD\", xsi#\"type\": \"Credit\"): {\n            ns0#Buyer: {\n              ns0#Name: \" Spaced  Out \",\n              ns0#Vat: null\n            },\n            ns0#Item @(code: \"X\"): {\n              ns0#Qty: \"-1\",\n              ns0#Price: \"10.5\"\n            }\n          },\n          Status: {\n            Code: \"OK\"\n          }\n        }\n      }\n    }\n  },\n  keys: [\n    \"Header\",\ \n    \"Body\"\n  ],\n  memo: [\n    \"<b>fragile</b>\" as String {cdata: true}\n  ],\n  isCdata: true,\n  cdata: true,\n  entries: [\n    {\n      key: \"Trace\",\n      value: \"t-77\",\n      attributes: do {\n        ns soapenv http://schemas.xmlsoap.org/soap/envelope/\n        ---\n        {\n          soapenv#mustUnderstand: \"1\"\n        }\n      }\n    }\n  ]\n}"
- name: a default namespace around new elements
  inputs: *shared1
  script: |
    %dw 2.0
    output application/xml
    var d = { uri: "urn:out", prefix: "" } as Namespace
    ---
    d#Result: {
      d#Count: sizeOf(payload..*Invoice),
      Plain: { Inner: "x", d#Back: 1 },
      (payload..*Item map d#Line @(sku: $.@code): $.Qty),
      Copied: payload..Status[0]
    }
  out: |-
    <?xml version='1.0' encoding='UTF-8'?>
    <Result xmlns="urn:out">
      <Count>2</Count>
      <Plain>
        <Inner>x</Inner>
        <Back>1</Back>
      </Plain>
      <Line sku="X">2</Line>
      <Line sku="Y">1</Line>
      <Line sku="X">-1</Line>
      <Copied>
        <Code xmlns="">OK</Code>
      </Copied>
    </Result>
- name: masking by the library
  inputs: *shared1
  script: |
    %dw 2.0
    import * from dw::util::Values
    output application/xml
    ---
    payload
      mask "Name" with "***"
      mask attr("no") with "0"
      update ["Envelope", "Header", "Trace"] with upper($)
      mask field("Price") with ($ as Number as String {format: "0.000"})
  out: |-
    <?xml version='1.0' encoding='UTF-8'?>
    <soapenv:Envelope xmlns:soapenv="http://schemas.xmlsoap.org/soap/envelope/">
      <soapenv:Header>
        <a:Trace xmlns:a="urn:audit" soapenv:mustUnderstand="1">T-77</a:Trace>
      </soapenv:Header>
      <soapenv:Body>
        <GetInvoicesResponse xmlns="urn:billing">
          <Invoice no="0" currency="EUR">
            <Buyer>
              <Name>***</Name>
              <Vat/>
            </Buyer>
            <Item code="X">
              <Qty>2</Qty>
              <Price>10.500</Price>
            </Item>
            <Item code="Y">
              <Qty>1</Qty>
              <Price>99.000</Price>
              <Memo><![CDATA[<b>fragile</b>]]></Memo>
            </Item>
          </Invoice>
          <Invoice no="0" currency="USD" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:type="Credit">
            <Buyer>
              <Name>***</Name>
              <Vat/>
            </Buyer>
            <Item code="X">
              <Qty>-1</Qty>
              <Price>10.500</Price>
            </Item>
          </Invoice>
          <Status xmlns="">
            <Code xmlns="">OK</Code>
          </Status>
        </GetInvoicesResponse>
      </soapenv:Body>
    </soapenv:Envelope>
- name: updating an envelope in place
  inputs: *shared1
  script: |
    %dw 2.0
    output application/xml writeNilOnNull=true
    ns b urn:billing
    ---
    payload update {
      case .Envelope.Body.GetInvoicesResponse.*Invoice -> $ update {
         case n at .Buyer.b#Name -> trim(n)
         case .Item.@code -> lower($)
      }
      case .Envelope.Header.Trace.@id! -> "new"
    }
  out: |-
    <?xml version='1.0' encoding='UTF-8'?>
    <soapenv:Envelope xmlns:soapenv="http://schemas.xmlsoap.org/soap/envelope/">
      <soapenv:Header>
        <a:Trace xmlns:a="urn:audit" soapenv:mustUnderstand="1" id="new">t-77</a:Trace>
      </soapenv:Header>
      <soapenv:Body>
        <GetInvoicesResponse xmlns="urn:billing">
          <Invoice no="0001" currency="EUR">
            <Buyer>
              <Name>Café &amp; Co</Name>
              <Vat xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>
            </Buyer>
            <Item code="x">
              <Qty>2</Qty>
              <Price>10.50</Price>
            </Item>
            <Item code="Y">
              <Qty>1</Qty>
              <Price>0099.00</Price>
              <Memo><![CDATA[<b>fragile</b>]]></Memo>
            </Item>
          </Invoice>
          <Invoice no="0002" currency="USD" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:type="Credit">
            <Buyer>
              <Name>Spaced  Out</Name>
              <Vat xsi:nil="true"/>
            </Buyer>
            <Item code="x">
              <Qty>-1</Qty>
              <Price>10.5</Price>
            </Item>
          </Invoice>
          <Status xmlns="">
            <Code xmlns="">OK</Code>
          </Status>
        </GetInvoicesResponse>
      </soapenv:Body>
    </soapenv:Envelope>
- name: empty elements dropped
  inputs: *shared1
  script: |
    %dw 2.0
    import filterTree, mapLeafValues, nodeExists, asExpressionString from dw::util::Tree
    output application/xml inlineCloseOn="empty"
    ---
    root: {
      clean: payload.Envelope.Body filterTree ((value, path) -> value match {
         case s is String -> !isBlank(s)
         case is Null -> false
         else -> true }),
      paths: payload.Envelope.Header mapLeafValues (v, p) -> asExpressionString(p),
      negative: payload nodeExists ((v, p) -> p[-1].selector == "Qty" and v < 0)
    }
  out: |-
    <?xml version='1.0' encoding='UTF-8'?>
    <root>
      <clean>
        <GetInvoicesResponse xmlns="urn:billing">
          <Invoice no="0001" currency="EUR">
            <Buyer>
              <Name>Café &amp; Co</Name>
            </Buyer>
            <Item code="X">
              <Qty>2</Qty>
              <Price>10.50</Price>
            </Item>
            <Item code="Y">
              <Qty>1</Qty>
              <Price>0099.00</Price>
              <Memo><![CDATA[<b>fragile</b>]]></Memo>
            </Item>
          </Invoice>
          <Invoice no="0002" currency="USD" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:type="Credit">
            <Buyer>
              <Name> Spaced  Out </Name>
            </Buyer>
            <Item code="X">
              <Qty>-1</Qty>
              <Price>10.5</Price>
            </Item>
          </Invoice>
          <Status xmlns="">
            <Code xmlns="">OK</Code>
          </Status>
        </GetInvoicesResponse>
      </clean>
      <paths>
        <a:Trace xmlns:a="urn:audit" xmlns:soapenv="http://schemas.xmlsoap.org/soap/envelope/" soapenv:mustUnderstand=".@mustUnderstand">.Trace</a:Trace>
      </paths>
      <negative>true</negative>
    </root>
- name: an IDoc as an order
  inputs: &shared2
    payload.xml: |
      <ORDERS05><IDOC BEGIN="1"><EDI_DC40 SEGMENT="1"><DOCNUM>0000000000123456</DOCNUM><CREDAT>20230228</CREDAT><CRETIM>071500</CRETIM></EDI_DC40>
      <E1EDK01 SEGMENT="1"><CURCY>EUR</CURCY><BELNR>4500000017</BELNR><ZTERM/></E1EDK01>
      <E1EDKA1 SEGMENT="1"><PARVW>AG</PARVW><PARTN>0000100023</PARTN><NAME1>Größe GmbH</NAME1></E1EDKA1>
      <E1EDKA1 SEGMENT="1"><PARVW>WE</PARVW><PARTN>0000100024</PARTN></E1EDKA1>
      <E1EDP01 SEGMENT="1"><POSEX>000010</POSEX><MENGE>5.000</MENGE><NETWR>120.00-</NETWR><E1EDP19 SEGMENT="1"><QUALF>001</QUALF><IDTNR>M-1</IDTNR></E1EDP19><E1EDP19 SEGMENT="1"><QUALF>002</QUALF><IDTNR>000000000000004711</IDTNR></E1EDP19></E1EDP01>
      <E1EDP01 SEGMENT="1"><POSEX>000020</POSEX><MENGE>0.500</MENGE><NETWR>1,234.5</NETWR></E1EDP01>
      </IDOC></ORDERS05>
  script: |
    %dw 2.0
    output application/json
    var idoc = payload.ORDERS05.IDOC
    fun partner(role) = (idoc.*E1EDKA1 filter ($.PARVW == role))[0]
    fun unpad(s) = s replace /^0+(?!$)/ with ""
    fun amount(s: String) = if (s endsWith "-") -(s[0 to -2] as Number) else s as Number {format: "#,###.##"}
    ---
    {
      doc: idoc.EDI_DC40.DOCNUM as Number,
      created: (idoc.EDI_DC40.CREDAT ++ idoc.EDI_DC40.CRETIM) as LocalDateTime {format: "yyyyMMddHHmmss"},
      terms: idoc.E1EDK01.ZTERM default "NET30",
      soldTo: unpad(partner("AG").PARTN), shipName: partner("WE").NAME1, payer: partner("RG").PARTN,
      items: idoc.*E1EDP01 map {
        pos: $.POSEX as Number, qty: $.MENGE as Number, net: amount($.NETWR),
        material: unpad($.*E1EDP19[?($.QUALF == "002")][0].IDTNR default "")
      }
    }
  out: |-
    {
      "doc": 123456,
      "created": "20230228071500",
      "terms": "NET30",
      "soldTo": "100023",
      "shipName": null,
      "payer": null,
      "items": [
        {
          "pos": 10,
          "qty": 5,
          "net": -120,
          "material": "4711"
        },
        {
          "pos": 20,
          "qty": 0.5,
          "net": 1234.5,
          "material": ""
        }
      ]
    }
- name: segments as CSV rows
  inputs: *shared2
  script: |
    %dw 2.0
    output application/csv header=false, separator="|", lineSeparator="\r\n"
    ---
    payload.ORDERS05.IDOC pluck ((seg, name, i) -> {
        n: i, segment: name, flag: name.@SEGMENT,
        fields: seg filterObject (not ($ is Object)) pluck "$($$)=$($ default '')" joinBy "|",
        children: sizeOf(seg.*E1EDP19 default [])
    })
  out: "0|EDI_DC40|1|DOCNUM=0000000000123456\\|CREDAT=20230228\\|CRETIM=071500|0\r\n1|E1EDK01|1|CURCY=EUR\\|BELNR=4500000017\\|ZTERM=|0\r\n2|E1EDKA1|1|PARVW=AG\\|PARTN=0000100023\\|NAME1=Größe GmbH|0\r\n3|E1EDKA1|1|PARVW=WE\\|PARTN=0000100024|0\r\n4|E1EDP01|1|POSEX=000010\\|MENGE=5.000\\|NETWR=120.00-|2\r\n5|E1EDP01|1|POSEX=000020\\|MENGE=0.500\\|NETWR=1,234.5|0\r\n"
- name: an IDoc with keys renamed
  inputs: *shared2
  script: |
    %dw 2.0
    output application/xml encoding="ISO-8859-1"
    var names = { E1EDK01: "Header", E1EDKA1: "Partner", E1EDP01: "Item", PARVW: "Role" }
    fun rename(o: Object) = o mapObject ((v, k) -> (names[k] default lower(k)): rename(v))
    fun rename(o) = o
    ---
    Order @((payload.ORDERS05.IDOC.@)): rename(payload.ORDERS05.IDOC - "EDI_DC40" -- ["E1EDP01"])
  outBase64: PD94bWwgdmVyc2lvbj0nMS4wJyBlbmNvZGluZz0nSVNPLTg4NTktMSc/Pgo8T3JkZXIgQkVHSU49IjEiPgogIDxIZWFkZXI+CiAgICA8Y3VyY3k+RVVSPC9jdXJjeT4KICAgIDxiZWxucj40NTAwMDAwMDE3PC9iZWxucj4KICAgIDx6dGVybS8+CiAgPC9IZWFkZXI+CiAgPFBhcnRuZXI+CiAgICA8Um9sZT5BRzwvUm9sZT4KICAgIDxwYXJ0bj4wMDAwMTAwMDIzPC9wYXJ0bj4KICAgIDxuYW1lMT5HcvbfZSBHbWJIPC9uYW1lMT4KICA8L1BhcnRuZXI+CiAgPFBhcnRuZXI+CiAgICA8Um9sZT5XRTwvUm9sZT4KICAgIDxwYXJ0bj4wMDAwMTAwMDI0PC9wYXJ0bj4KICA8L1BhcnRuZXI+CjwvT3JkZXI+
- name: repeated segments made arrays
  inputs: *shared2
  script: |
    %dw 2.0
    output application/json
    fun toJson(x) = if (x is Object)
        x groupBy ((v, k) -> k) mapObject ((g, k) ->
           (k): if (sizeOf(g) > 1 or (k startsWith "E1EDP")) valuesOf(g) map toJson($) else toJson(g[0]))
      else x
    ---
    toJson(payload)
  out: |-
    {
      "ORDERS05": {
        "IDOC": {
          "EDI_DC40": {
            "DOCNUM": "0000000000123456",
            "CREDAT": "20230228",
            "CRETIM": "071500"
          },
          "E1EDK01": {
            "CURCY": "EUR",
            "BELNR": "4500000017",
            "ZTERM": null
          },
          "E1EDKA1": [
            {
              "PARVW": "AG",
              "PARTN": "0000100023",
              "NAME1": "Größe GmbH"
            },
            {
              "PARVW": "WE",
              "PARTN": "0000100024"
            }
          ],
          "E1EDP01": [
            {
              "POSEX": "000010",
              "MENGE": "5.000",
              "NETWR": "120.00-",
              "E1EDP19": [
                {
                  "QUALF": "001",
                  "IDTNR": "M-1"
                },
                {
                  "QUALF": "002",
                  "IDTNR": "000000000000004711"
                }
              ]
            },
            {
              "POSEX": "000020",
              "MENGE": "0.500",
              "NETWR": "1,234.5"
            }
          ]
        }
      }
    }
- name: one document for each item
  inputs: *shared2
  script: |
    %dw 2.0
    output application/json
    var head = payload.ORDERS05.IDOC filterObject ($$ as String != "E1EDP01" and !($$ ~= "E1EDKA1"))
    ---
    payload.ORDERS05.IDOC.*E1EDP01 map write(
       { IDOC @(BEGIN: "1"): head ++ { E1EDP01 @(($.@)): $ } },
       "application/xml",
       { indent: false, writeDeclaration: $$ == 0 })
  out: |-
    [
      "<?xml version='1.0' encoding='UTF-8'?><IDOC BEGIN=\"1\"><EDI_DC40 SEGMENT=\"1\"><DOCNUM>0000000000123456</DOCNUM><CREDAT>20230228</CREDAT><CRETIM>071500</CRETIM></EDI_DC40><E1EDK01 SEGMENT=\"1\"><CURCY>EUR</CURCY><BELNR>4500000017</BELNR><ZTERM/></E1EDK01><E1EDP01 SEGMENT=\"1\"><POSEX>000010</POSEX><MENGE>5.000</MENGE><NETWR>120.00-</NETWR><E1EDP19 SEGMENT=\"1\"><QUALF>001</QUALF><IDTNR>M-1</IDTNR></E1EDP19><E1EDP19 SEGMENT=\"1\"><QUALF>002</QUALF><IDTNR>000000000000004711</IDTNR></E1EDP19></E1EDP01></IDOC>",
      "<IDOC BEGIN=\"1\"><EDI_DC40 SEGMENT=\"1\"><DOCNUM>0000000000123456</DOCNUM><CREDAT>20230228</CREDAT><CRETIM>071500</CRETIM></EDI_DC40><E1EDK01 SEGMENT=\"1\"><CURCY>EUR</CURCY><BELNR>4500000017</BELNR><ZTERM/></E1EDK01><E1EDP01 SEGMENT=\"1\"><POSEX>000020</POSEX><MENGE>0.500</MENGE><NETWR>1,234.5</NETWR></E1EDP01></IDOC>"
    ]
- name: a catalogue by author
  inputs: &shared3
    payload.xml: |
      <catalog xmlns:dc="http://purl.org/dc/elements/1.1/" updated="2021-01-05">
        <book id="b1" lang="en"><dc:title>Deep Water</dc:title><author>Ng</author><author>Roy</author><price cur="USD">30.00</price><blurb>Very <em>wet</em> indeed</blurb></book>
        <book id="b2"><dc:title xml:lang="fr">Été</dc:title><author>Roy</author><price cur="EUR">9.5</price><blurb/></book>
        <magazine id="m1"><dc:title>Weekly</dc:title><embedded>&lt;issue n="4"&gt;&lt;p&gt;hi&lt;/p&gt;&lt;/issue&gt;</embedded></magazine>
      </catalog>
  script: |
    %dw 2.0
    output application/json
    ---
    payload.catalog.*book flatMap ((b) -> b.*author map { author: $, title: b.title, id: b.@id, lang: b.title.@lang default b.@lang })
      groupBy $.author
      mapObject { ($$): $ map ($ - "author") }
  out: |-
    {
      "Ng": [
        {
          "title": "Deep Water",
          "id": "b1",
          "lang": "en"
        }
      ],
      "Roy": [
        {
          "title": "Deep Water",
          "id": "b1",
          "lang": "en"
        },
        {
          "title": "Été",
          "id": "b2",
          "lang": "fr"
        }
      ]
    }
- name: mixed content and embedded XML
  inputs: *shared3
  script: |
    %dw 2.0
    output application/json
    var issue = read(payload.catalog.magazine.embedded, "application/xml")
    ---
    {
      blurbs: payload.catalog.*book.blurb,
      text: payload.catalog.book.blurb.*"__text" joinBy "…",
      issue: issue.issue.@n as Number + 1,
      p: issue..p,
      ids: valuesOf(payload.catalog).@id,
      allIds: payload..@id,
      kinds: namesOf(payload.catalog),
      titles: payload..*title,
      prices: payload.catalog.*book.price map ($.@cur ++ " " ++ $)
    }
  out: |-
    {
      "blurbs": [
        {
          "__text": "Very ",
          "em": "wet",
          "__text": " indeed"
        },
        null
      ],
      "text": "Very … indeed",
      "issue": 5,
      "p": [
        "hi"
      ],
      "ids": [
        "b1",
        "b2",
        "m1"
      ],
      "allIds": [
        "b1",
        "b2",
        "m1"
      ],
      "kinds": [
        "book",
        "book",
        "magazine"
      ],
      "titles": [
        "Deep Water",
        "Été",
        "Weekly"
      ],
      "prices": [
        "USD 30.00",
        "EUR 9.5"
      ]
    }
- name: attributes turned into elements
  inputs: *shared3
  script: |
    %dw 2.0
    output application/xml
    fun lift(o) = o mapObject (v, k) -> {
      (k as String): if (v is Object) { (k.@), (lift(v)) }
         else if (k.@ != null) { (k.@), value: v }
         else v
    }
    ---
    lift(payload)
  out: "<?xml version='1.0' encoding='UTF-8'?>\n<catalog>\n  <updated>2021-01-05</updated>\n  <book>\n    <id>b1</id>\n    <lang>en</lang>\n    <title>Deep Water</title>\n    <author>Ng</author>\n    <author>Roy</author>\n    <price>\n      <cur>USD</cur>\n      <value>30.00</value>\n    </price>\n    <blurb>Very\ \n      <em>wet</em> indeed</blurb>\n  </book>\n  <book>\n    <id>b2</id>\n    <title>\n      <xml:lang>fr</xml:lang>\n      <value>Été</value>\n    </title>\n    <author>Roy</author>\n    <price>\n      <cur>EUR</cur>\n      <value>9.5</value>\n    </price>\n    <blurb/>\n  </book>\n  <magazine>\n    <id>m1</id>\n    <title>Weekly</title>\n    <embedded>&lt;issue n=\"4\">&lt;p>hi&lt;/p>&lt;/issue></embedded>\n  </magazine>\n</catalog>"
- name: books filtered with their attributes kept
  inputs: *shared3
  script: |
    %dw 2.0
    output application/xml
    ---
    catalog @((payload.catalog.@ mapObject (upper($$)): $)): {
      (payload.catalog filterObject ((v, k) -> k ~= "book" and v.price as Number < 20)),
      cheap: payload.catalog.&book orderBy $.price as Number,
      copy: payload.catalog.*book[0],
      (payload.catalog.*book map { ref @(to: $.@id): null }),
      title: payload.catalog.book.title
    }
  out: "<?xml version='1.0' encoding='UTF-8'?>\n<catalog UPDATED=\"2021-01-05\">\n  <book id=\"b2\">\n    <dc:title xmlns:dc=\"http://purl.org/dc/elements/1.1/\" xml:lang=\"fr\">Été</dc:title>\n    <author>Roy</author>\n    <price cur=\"EUR\">9.5</price>\n    <blurb/>\n  </book>\n  <cheap>\n    <book id=\"b2\">\n      <dc:title xmlns:dc=\"http://purl.org/dc/elements/1.1/\" xml:lang=\"fr\">Été</dc:title>\n      <author>Roy</author>\n      <price cur=\"EUR\">9.5</price>\n      <blurb/>\n    </book>\n    <book id=\"b1\" lang=\"en\">\n      <dc:title xmlns:dc=\"http://purl.org/dc/elements/1.1/\">Deep Water</dc:title>\n      <author>Ng</author>\n      <author>Roy</author>\n      <price cur=\"USD\">30.00</price>\n      <blurb>Very\ \n        <em>wet</em> indeed</blurb>\n    </book>\n  </cheap>\n  <copy>\n    <dc:title xmlns:dc=\"http://purl.org/dc/elements/1.1/\">Deep Water</dc:title>\n    <author>Ng</author>\n    <author>Roy</author>\n    <price cur=\"USD\">30.00</price>\n    <blurb>Very\ \n      <em>wet</em> indeed</blurb>\n  </copy>\n  <ref to=\"b1\"/>\n  <ref to=\"b2\"/>\n  <title>Deep Water</title>\n</catalog>"
- name: XPath-like listing
  inputs: *shared3
  script: |
    %dw 2.0
    output text/plain
    fun paths(node, at = "") = node match {
      case o is Object -> flatten(o pluck (v, k) ->
          ((k.@ default {}) pluck "$(at)/$(k)/@$($$) = $($)") ++ paths(v, "$(at)/$(k)"))
      else -> ["$at = $(node default 'nil')"]
    }
    ---
    paths(payload) joinBy "\n"
  out: "/catalog/@updated = 2021-01-05\n/catalog/book/@id = b1\n/catalog/book/@lang = en\n/catalog/book/title = Deep Water\n/catalog/book/author = Ng\n/catalog/book/author = Roy\n/catalog/book/price/@cur = USD\n/catalog/book/price = 30.00\n/catalog/book/blurb/__text = Very\ \n/catalog/book/blurb/em = wet\n/catalog/book/blurb/__text =  indeed\n/catalog/book/@id = b2\n/catalog/book/title/@lang = fr\n/catalog/book/title = Été\n/catalog/book/author = Roy\n/catalog/book/price/@cur = EUR\n/catalog/book/price = 9.5\n/catalog/book/blurb = nil\n/catalog/magazine/@id = m1\n/catalog/magazine/title = Weekly\n/catalog/magazine/embedded = <issue n=\"4\"><p>hi</p></issue>"
- name: distinct and counted elements
  inputs: *shared3
  script: |
    %dw 2.0
    output application/json indent=false
    ---
    {
      n: sizeOf(payload.catalog), authors: { (payload..&author) } distinctBy $,
      counts: payload..*author groupBy $ mapObject ($$): sizeOf($),
      total: sum(payload..price), usd: payload..*price[?($.@cur == "USD")],
      second: payload.catalog[1].@id, last: payload.catalog[-1].title,
      missing: payload.catalog.*dvd map $.title, empty: isEmpty(payload.catalog.*book[1].blurb),
      hasLang: payload.catalog.*book map $.@lang?
    }
  out: '{"n": 3,"authors": {"author": "Ng","author": "Roy"},"counts": {"Ng": 1,"Roy": 2},"total": 39.5,"usd": ["30.00"],"second": "b2","last": "Weekly","missing": null,"empty": true,"hasLang": [true,false]}'
- name: JSON straight to XML
  inputs: &shared4
    payload.json: |
      {"account":{"Id":"001xx","Name":"A<B> & Sons","Active":true,"Phone":null,"Tags":[],"Contacts":[{"Name":"Ulla","Emails":["u@example.com","v@example.com"]},{"Name":"","Emails":null}],"Address":{},"2fa":false}}
  script: |
    %dw 2.0
    output application/xml
    ns xsi http://www.w3.org/2001/XMLSchema-instance
    ns sf urn:sobject.example.com
    ---
    sf#create @(xsi#schemaLocation: "urn:sobject.example.com s.xsd"): {
      sf#sObjects @(xsi#"type": "sf:Account"): payload.account - "2fa",
      sf#fieldsToNull: payload.account filterObject ($ == null) pluck $$,
      Fax @(xsi#nil: true): null,
      raw: write(payload.account.Contacts[0], "application/json") as CData
    }
  out: |-
    <?xml version='1.0' encoding='UTF-8'?>
    <sf:create xmlns:sf="urn:sobject.example.com" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:sobject.example.com s.xsd">
      <sf:sObjects xsi:type="sf:Account">
        <Id>001xx</Id>
        <Name>A&lt;B> &amp; Sons</Name>
        <Active>true</Active>
        <Phone/>
        <Tags/>
        <Contacts>
          <Name>Ulla</Name>
          <Emails>u@example.com</Emails>
          <Emails>v@example.com</Emails>
        </Contacts>
        <Contacts>
          <Name/>
          <Emails/>
        </Contacts>
        <Address/>
      </sf:sObjects>
      <sf:fieldsToNull>Phone</sf:fieldsToNull>
      <Fax xsi:nil="true"/>
      <raw><![CDATA[{
      "Name": "Ulla",
      "Emails": [
        "u@example.com",
        "v@example.com"
      ]
    }]]></raw>
    </sf:create>
- name: a wrapper around each array
  inputs: *shared4
  script: |
    %dw 2.0
    import singularize from dw::core::Strings
    output application/xml skipNullOn="elements", indent=true
    fun wrap(v, name) = v match {
      case a is Array -> { (a map { (singularize(name)) @(i: $$): wrap($, name) }) }
      case o is Object -> o mapObject { (if ($$ matches /\d.*/) "_" ++ $$ else $$): wrap($, $$ as String) }
      else -> $
    }
    ---
    wrap(payload, "root")
  out: |-
    <?xml version='1.0' encoding='UTF-8'?>
    <account>
      <Id>001xx</Id>
      <Name>A&lt;B> &amp; Sons</Name>
      <Active>true</Active>
      <Tags/>
      <Contacts>
        <Contact i="0">
          <Name>Ulla</Name>
          <Emails>
            <Email i="0">u@example.com</Email>
            <Email i="1">v@example.com</Email>
          </Emails>
        </Contact>
        <Contact i="1">
          <Name/>
        </Contact>
      </Contacts>
      <Address/>
      <_2fa>false</_2fa>
    </account>
- name: a fault with declared namespaces
  inputs: *shared4
  script: |
    %dw 2.0
    output application/xml writeDeclaredNamespaces="All", encoding="UTF-8"
    ns s http://schemas.xmlsoap.org/soap/envelope/
    ns unused urn:unused
    ---
    {
      s#Envelope: { s#Header: {}, s#Body: { s#Fault: {
        faultcode: "s:Client",
        faultstring @("xml:lang": "en"): 'Account "$(payload.account.Name)" is ' ++ (if (payload.account.Active) "active" else "closed"),
        detail: { when: |2020-01-01T10:00:00Z|, amount: 10.50, blank: "", list: [1, 2] }
      } } }
    }
  out: |-
    <?xml version='1.0' encoding='UTF-8'?>
    <s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/" xmlns:unused="urn:unused">
      <s:Header/>
      <s:Body>
        <s:Fault>
          <faultcode>s:Client</faultcode>
          <faultstring xml:lang="en">Account "A&lt;B> &amp; Sons" is active</faultstring>
          <detail>
            <when>2020-01-01T10:00:00Z</when>
            <amount>10.5</amount>
            <blank/>
            <list>1</list>
            <list>2</list>
          </detail>
        </s:Fault>
      </s:Body>
    </s:Envelope>
